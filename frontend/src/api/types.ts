/** Short names for the generated schemas. */
import type { components } from "./schema";

type Schemas = components["schemas"];

export type Assessment = Schemas["Assessment"];
export type Basemap = Schemas["Basemap"];
export type Cable = Schemas["Cable"];
export type CashYear = Schemas["CashYear"];
export type CatalogueEntry = Schemas["CatalogueEntry"];
export type Example = Schemas["ExamplePublic"];
export type FileFeature = Schemas["FeaturePublic"];
export type FileSummary = Schemas["FileSummary"];
export type Mast = Schemas["MastFigures"];
export type Notice = Schemas["Notice"];
export type Progress = Schemas["Progress"];
export type Project = Schemas["ProjectPublic"];
export type Result = Schemas["Result"];
export type Review = Schemas["Review"];
export type Rule = Schemas["Rule"];
export type Run = Schemas["RunPublic"];
export type RunRequest = Schemas["RunCreate"];
export type RunState = Schemas["RunState"];
export type ScaledImage = Schemas["ScaledImage"];
export type Sectors = Schemas["Sectors"];
export type SeriesFile = Schemas["SeriesFile"];
export type Study = Schemas["StudyDraft"];
export type StudyRevision = Schemas["StudyRevision"];
export type TradeOff = Schemas["TradeOff"];
export type Turbine = Schemas["Turbine"];
export type TurbineCurves = Schemas["TurbinePublic"];
export type Wake = Schemas["Wake"];
export type WakeField = Schemas["WakeField"];
export type Wind = Schemas["Wind"];
export type WindFigures = Schemas["WindFigures"];
export type Zone = Schemas["Zone"];
export type GeometrySource = Zone["geometry"];
export type Objective = Run["objective"];
