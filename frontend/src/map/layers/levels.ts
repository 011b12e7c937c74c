import type L from "leaflet";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { t } from "../../language";
import { heardAt } from "../../store/editor";
import { picture } from "../../store/flow";
import { step } from "../../store/route";
import { onShow } from "../../store/shown";
import { VERDICTS, verdictOf } from "../../study/noise";
import { addDots, addLabel, FlatMarker, type MapLayer, onEachView, symbolIcon, toLatLng } from "../layer";

/** In a crowd only the worst are ringed, and the others that are over their limits get a dot. */
const MAX_MARKS = 40;
const LABEL_PX = { x: 72, y: 19 };

interface Mark {
  at: L.LatLng;
  verdict: keyof typeof VERDICTS;
  text: string;
  receptor?: number;
}

const isOfNoise = () => picture.value === "noise" || picture.value === "excess";
const excess = (db: number) => `${db > 0 ? "+" : ""}${fixed(db, Math.abs(db) < 0.1 ? 2 : 1)} dB`;

/** The worst first, as later labels give way. */
function marks(): Mark[] {
  if (!onShow.value) return [];
  const { assessment, scene } = onShow.value;
  const mark = (place: number[] | undefined, verdict: Mark["verdict"], text: string) => ({
    at: toLatLng(place ?? []),
    verdict,
    text,
  });
  if (picture.value === "visibility")
    return assessment.viewpoints.map((view, index) =>
      mark(
        scene.viewpoints[index],
        view.is_over ? "over" : "clear",
        view.max_turbines === null
          ? t("{count} seen", { count: view.turbines.length })
          : t("{count} seen / {most}", { count: view.turbines.length, most: view.max_turbines }),
      ),
    );
  if (picture.value === "flicker")
    return [...(assessment.flicker?.receptors.entries() ?? [])]
      .sort(([, first], [, second]) => second.hours_year - first.hours_year)
      .map(([index, each]) =>
        mark(
          scene.shaded[index],
          each.is_over ? "over" : "clear",
          `${fixed(each.hours_year)} h, ${each.minutes_day} min`,
        ),
      );
  if (!isOfNoise()) return [];
  return [...assessment.noise.receptors.entries()]
    .filter(([, each]) => each.level_dba !== null)
    .sort(([, first], [, second]) => (first.margin_db ?? 0) - (second.margin_db ?? 0))
    .map(([index, each]) => ({
      ...mark(
        scene.receptors[index],
        verdictOf(each),
        picture.value === "noise" ? `${fixed(each.level_dba, 1)} dB(A)` : excess(-(each.margin_db ?? 0)),
      ),
      receptor: index,
    }));
}

/** Each receptor or viewpoint against its limit, for the picture that is shown. */
export const levels: MapLayer = {
  id: "levels",
  legend() {
    const found = new Set(marks().map(({ verdict }) => verdict));
    const names = isOfNoise() ? VERDICTS : { over: t("Over its limit"), near: "", clear: t("Within its limit") };
    return (["over", "near", "clear"] as const)
      .filter((verdict) => found.has(verdict))
      .map((verdict) => ({ label: names[verdict], symbol: `level ${verdict}` }));
  },
  draw(surface) {
    const { map, group, pane } = surface;
    const worstFirst = marks();
    const opens = step.value === "results";
    return onEachView(surface, () => {
      const view = map.getBounds().pad(0.2);
      const labelled: L.Point[] = [];
      const inView = worstFirst.filter(({ at }) => view.contains(at));
      const others = inView.slice(MAX_MARKS).filter(({ verdict }) => verdict === "over");
      addDots(
        surface,
        others.map(({ at }) => at),
        { color: COLOURS.vermilion, weight: 6 },
      );
      for (const { verdict, text, at, receptor } of inView.slice(
        0,
        inView.length > 3 * MAX_MARKS ? MAX_MARKS : undefined,
      )) {
        const interactive = opens && receptor !== undefined;
        new FlatMarker(at, { icon: symbolIcon(`level ${verdict}`, 26), pane, interactive, keyboard: false })
          .on("click", () => {
            heardAt.value = receptor ?? null;
          })
          .addTo(group);
        const point = map.latLngToLayerPoint(at);
        if (labelled.some(({ x, y }) => Math.abs(x - point.x) < LABEL_PX.x && Math.abs(y - point.y) < LABEL_PX.y))
          continue;
        labelled.push(point);
        addLabel(surface, at, text, `level-label ${verdict}`);
      }
    });
  },
};
