/** English text to Spanish, in a file for each subject. A phrase that several subjects use is listed once. */
import { costs } from "./costs";
import { general } from "./general";
import { imports } from "./imports";
import { map } from "./map";
import { neighbours } from "./neighbours";
import { optimise } from "./optimise";
import { projects } from "./projects";
import { results } from "./results";
import { site } from "./site";
import { turbines } from "./turbines";
import { view3d } from "./view3d";
import { wind } from "./wind";
import { workbench } from "./workbench";

export const SPANISH = {
  ...costs,
  ...general,
  ...imports,
  ...map,
  ...neighbours,
  ...optimise,
  ...projects,
  ...results,
  ...site,
  ...turbines,
  ...view3d,
  ...wind,
  ...workbench,
};
