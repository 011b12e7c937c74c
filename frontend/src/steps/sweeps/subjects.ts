import type { Swept } from "../../api/types";
import { t } from "../../language";

interface Subject {
  label: string;
  unit: string;
  hint: string;
  min: number;
  max: number;
}

export const SUBJECTS: Record<Swept, Subject> = {
  spacing: {
    label: t("Spacing"),
    unit: t("diameters"),
    hint: t(
      "A pattern is laid out anew. Any other layout is stretched until its nearest two turbines are so far apart.",
    ),
    min: 0.5,
    max: 50,
  },
  rotation: {
    label: t("Rotation"),
    unit: "°",
    hint: t("A pattern is laid out anew, facing each direction. Any other layout is turned clockwise by so much."),
    min: -360,
    max: 360,
  },
  turbine: {
    label: t("Turbine model"),
    unit: "",
    hint: t(
      "A pattern is laid out anew for each rotor. Any other layout keeps its places. Each model takes its nearest hub height.",
    ),
    min: 0,
    max: 0,
  },
  hub_height: {
    label: t("Hub height"),
    unit: "m",
    hint: t("The turbines keep their places."),
    min: 5,
    max: 400,
  },
  directions: {
    label: t("Number of directions"),
    unit: "",
    hint: t("Shows how far a coarser calculation would be off. Cierzo itself uses 360."),
    min: 1,
    max: 360,
  },
};
