/** English text to Spanish, in a file for each subject. A phrase that several subjects use is listed once. */
import { accounts } from "./accounts";
import { costs } from "./costs";
import { general } from "./general";
import { imports } from "./imports";
import { map } from "./map";
import { neighbours } from "./neighbours";
import { operation } from "./operation";
import { optimise } from "./optimise";
import { projects } from "./projects";
import { results } from "./results";
import { site } from "./site";
import { turbines } from "./turbines";
import { view3d } from "./view3d";
import { wind } from "./wind";
import { workbench } from "./workbench";

export const SPANISH = {
  ...accounts,
  ...costs,
  ...general,
  ...imports,
  ...map,
  ...neighbours,
  ...operation,
  ...optimise,
  ...projects,
  ...results,
  ...site,
  ...turbines,
  ...view3d,
  ...wind,
  ...workbench,
};
