import type { StepProps } from "../props";
import { Electrical } from "./Electrical";
import { Financing } from "./Financing";
import { Investment, RunningCosts } from "./Investment";
import { Price } from "./Price";

export const CostsStep = ({ study }: StepProps) => (
  <>
    <Price finance={study.finance} />
    <Investment study={study} />
    <RunningCosts study={study} />
    <Financing finance={study.finance} />
    <Electrical study={study} />
  </>
);
