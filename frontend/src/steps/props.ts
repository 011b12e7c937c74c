import type { Study } from "../api/types";

export interface StepProps {
  project: string;
  study: Study;
}
