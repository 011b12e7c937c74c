/** The steps of the page, and how far each has come. */

import type { FunctionComponent } from "preact";
import { t } from "../language";
import { CompareBoard } from "../steps/compare/CompareBoard";
import { CompareStep } from "../steps/compare/CompareStep";
import { CostsStep } from "../steps/costs/CostsStep";
import { KeepLayout, LayoutStep } from "../steps/layout/LayoutStep";
import { NeighboursStep } from "../steps/neighbours/NeighboursStep";
import { OperationBoard } from "../steps/operation/OperationBoard";
import { OperationStep } from "../steps/operation/OperationStep";
import { OptimiseStep } from "../steps/optimise/OptimiseStep";
import type { StepProps } from "../steps/props";
import { ResultsStep } from "../steps/results/ResultsStep";
import { SiteStep } from "../steps/site/SiteStep";
import { SweepBoard } from "../steps/sweeps/SweepBoard";
import { SweepsStep } from "../steps/sweeps/SweepsStep";
import { TurbinesStep } from "../steps/turbines/TurbinesStep";
import { WindStep } from "../steps/wind/WindStep";
import type { StepId } from "../store/route";
import { best, outdated, run, running } from "../store/runs";
import { openStudy, review } from "../store/study";

interface Step {
  title: string;
  lead: string;
  Body: FunctionComponent<StepProps>;
  Footer?: FunctionComponent<StepProps>;
  /** Laid over the map, while it has something to show. */
  Board?: FunctionComponent<StepProps>;
}

export const STEPS: Record<StepId, Step> = {
  site: { title: t("Site"), lead: t("Where turbines may stand, and what is already there."), Body: SiteStep },
  wind: { title: t("Wind"), lead: t("How often and how hard it blows from each direction."), Body: WindStep },
  turbines: {
    title: t("Turbines"),
    lead: t("The types and hub heights that the search may choose."),
    Body: TurbinesStep,
  },
  neighbours: {
    title: t("Neighbours"),
    lead: t("Homes whose limits every layout must keep, and other farms."),
    Body: NeighboursStep,
  },
  costs: { title: t("Costs"), lead: t("The defaults are round figures. Put in your own."), Body: CostsStep },
  optimise: {
    title: t("Optimise"),
    lead: t("Search for the best turbines, cables and roads."),
    Body: OptimiseStep,
  },
  results: { title: t("Results"), lead: t("The run's layout, checked against every limit."), Body: ResultsStep },
  layout: {
    title: t("Layout"),
    lead: t("Place turbines by hand or on a pattern. The figures follow."),
    Body: LayoutStep,
    Footer: KeepLayout,
  },
  sweeps: {
    title: t("Sweeps"),
    lead: t("Vary one thing, and see what it does to the figures."),
    Body: SweepsStep,
    Board: SweepBoard,
  },
  compare: {
    title: t("Compare"),
    lead: t("Layouts and scenarios side by side."),
    Body: CompareStep,
    Board: CompareBoard,
  },
  operation: {
    title: t("Operation"),
    lead: t("Model a built plant from its SCADA, and settle its curtailed energy."),
    Body: OperationStep,
    Board: OperationBoard,
  },
};

export interface StepStatus {
  tone: "ready" | "missing" | "busy" | "idle";
  word: string;
}

export function statusOf(id: StepId): StepStatus {
  if (!review.value) return { tone: "idle", word: "…" };
  if (id === "optimise") {
    if (running.value) return { tone: "busy", word: t("Running") };
    return review.value.ready ? { tone: "ready", word: t("Ready") } : { tone: "idle", word: t("Not yet") };
  }
  if (id === "results") {
    if (run.value?.status === "failed") return { tone: "missing", word: t("Failed") };
    if (!best.value) return { tone: "idle", word: t("None yet") };
    if (running.value) return { tone: "idle", word: t("So far") };
    return outdated.value ? { tone: "missing", word: t("Outdated") } : { tone: "ready", word: t("Ready") };
  }
  if (review.value.missing[id]) return { tone: "missing", word: t("Missing") };
  const { noise, site } = openStudy.value ?? {};
  if (id === "neighbours" && !noise?.receptors.length && !site?.neighbours.length)
    return { tone: "idle", word: t("Optional") };
  return { tone: "ready", word: t("Ready") };
}
