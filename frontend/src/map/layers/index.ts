import type { MapLayer } from "../layer";
import { basemap } from "./basemap";
import { boundary } from "./boundary";
import { buildable } from "./buildable";
import { cables } from "./cables";
import { candidates } from "./candidates";
import { contours } from "./contours";
import { efficiency } from "./efficiency";
import { existingRoads } from "./existingRoads";
import { farms } from "./farms";
import { excess, flicker, plantWakes, visibility, visits, wakes, windSpeed } from "./flow";
import { graticule } from "./graticule";
import { gridConnection } from "./gridConnection";
import { layoutHandles } from "./handles";
import { hillshade } from "./hillshade";
import { levels } from "./levels";
import { limitCells } from "./limitCells";
import { newRoads } from "./newRoads";
import { powerLines } from "./powerLines";
import { receptors } from "./receptors";
import { replayedCables } from "./replayedCables";
import { soils } from "./soils";
import { station } from "./station";
import { steep } from "./steep";
import { substations } from "./substations";
import { turbines } from "./turbines";
import { viewpoints } from "./viewpoints";
import { zones } from "./zones";

/** From the bottom up. */
export const LAYERS: MapLayer[] = [
  basemap,
  hillshade,
  graticule,
  buildable,
  steep,
  windSpeed,
  wakes,
  plantWakes,
  excess,
  flicker,
  visibility,
  visits,
  boundary,
  soils,
  zones,
  existingRoads,
  powerLines,
  limitCells,
  candidates,
  contours,
  newRoads,
  cables,
  replayedCables,
  gridConnection,
  substations,
  receptors,
  viewpoints,
  levels,
  farms,
  efficiency,
  station,
  turbines,
  layoutHandles,
];
