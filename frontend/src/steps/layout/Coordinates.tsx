/** The layout as a table that is typed or pasted into, in any coordinate system. */
import { signal } from "@preact/signals";
import type { Position } from "geojson";
import { useRef, useState } from "preact/hooks";
import { answer, api, messageOf } from "../../api/client";
import type { Study } from "../../api/types";
import { rounded } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { chosenTurbine } from "../../store/editor";
import { preview } from "../../store/preview";
import { edit, openStudy } from "../../store/study";
import { parcelsOf, positionOf } from "../../study/features";
import { offsetM } from "../../study/geometry";
import { addPlacement, MAX_TURBINES, newPlacement, removePlacement, setLayout } from "../../study/layout";
import { nodeName } from "../../study/network";
import { pastedCells } from "../../study/rose";
import { Button, IconButton } from "../../ui/Button";
import { NumberInput, TextInput } from "../../ui/Input";
import { Fold, Heading, Note } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

const LONLAT = "EPSG:4326";
const PAGE = 50;
const FURTHEST_M = 200_000;
const typedCrs = signal<string | null>(null);

const convert = (positions: Position[], source: string, target: string) =>
  answer(api.POST("/api/v1/coordinates", { body: { positions, source, target } }));

function middleOf(study: Study): Position {
  const ring = parcelsOf(study)[0]?.[0]?.slice(1) ?? [];
  return [0, 1].map((axis) => ring.reduce((sum, corner) => sum + (corner[axis] ?? 0), 0) / Math.max(ring.length, 1));
}

/** The study's own system or, if that is in degrees, the site's UTM zone. */
function usualCrs(study: Study): string {
  const [longitude = 0, latitude = 0] = middleOf(study);
  return study.crs === LONLAT
    ? `EPSG:${(latitude < 0 ? 32701 : 32601) + (Math.floor((longitude + 180) / 6) % 60)}`
    : study.crs;
}

function Rows({ study }: { study: Study }) {
  const typed = (study.crs !== "local" && typedCrs.value) || usualCrs(study);
  const crs = /^\d+$/.test(typed) ? `EPSG:${typed}` : typed;
  const positions = study.layout.map(positionOf);
  const { value: shown, error } = useAnswer(() => convert(positions, LONLAT, crs), [positions, crs]);
  const [failure, setFailure] = useState<string | null>(null);
  const [count, setCount] = useState(PAGE);
  // What was typed stands until the converted layout comes back, so that a row's two cells do not undo each other.
  const typedRows = useRef({ over: shown, rows: new Map<number, Position>() });
  if (typedRows.current.over !== shown) typedRows.current = { over: shown, rows: new Map() };
  const rowAt = (index: number) => typedRows.current.rows.get(index) ?? shown?.positions[index];

  async function write(first: number, rows: Position[]) {
    const found = (await convert(rows, crs, LONLAT)).positions;
    const far = found.findIndex((each) => Math.hypot(...offsetM(middleOf(study), each)) > FURTHEST_M);
    if (far >= 0)
      throw new Error(
        t("{name} would be far from the site. Check the coordinate system, and that east comes first.", {
          name: nodeName(first + far),
        }),
      );
    const now = openStudy.peek() ?? study;
    const moved = found.map((position, n) => ({ ...(now.layout[first + n] ?? newPlacement(now, position)), position }));
    edit((draft) => setLayout(draft, draft.layout.toSpliced(first, moved.length, ...moved).slice(0, MAX_TURBINES)));
  }
  function enter(first: number, rows: Position[]) {
    for (const [n, row] of rows.entries()) typedRows.current.rows.set(first + n, row);
    setFailure(null);
    write(first, rows).catch((refusal) => {
      typedRows.current.rows.clear();
      setFailure(messageOf(refusal));
    });
  }
  function paste(first: number, event: ClipboardEvent) {
    const pasted = event.clipboardData?.getData("text") ?? "";
    if (!/[\t\n;]/.test(pasted)) return;
    const text = pasted.replace(/^(-?\d+(?:\.\d+)?),(-?\d+(?:\.\d+)?)(?=\r?$)/gm, "$1\t$2");
    const rows = pastedCells(text, !shown?.is_geographic && crs !== "local").filter((row) => row.length >= 2);
    if (!rows.length) return;
    event.preventDefault();
    // A list may number its rows.
    const isNumbered = rows.every(
      (row, n) => row.length > 2 && row[0] === (rows[0]?.[0] ?? 0) + n && row[0] <= MAX_TURBINES,
    );
    enter(
      first,
      rows.map((row) => row.slice(+isNumbered, 2 + +isNumbered)),
    );
  }

  const axes = shown?.is_geographic ? [t("Longitude"), t("Latitude")] : [t("X, east"), t("Y, north")];
  const broken = new Set(preview.value?.assessment.violations.flatMap(({ turbines }) => turbines));
  return (
    <>
      {study.crs !== "local" && (
        <TextInput
          label={t("Coordinate system")}
          hint={shown && told(shown.name)}
          placeholder="EPSG:25830"
          value={typed}
          check={(text) => !text && t("Give a code, such as EPSG:25830.")}
          onChange={(text) => {
            typedCrs.value = text;
          }}
        />
      )}
      <Note tone="error">{error ?? failure}</Note>
      {shown && positions.length > 0 && (
        <table class="inputs editable coordinates">
          <thead>
            <tr>
              <td />
              {axes.map((label) => (
                <Heading key={label} label={label} unit={shown.unit} />
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {positions.slice(0, count).map((_, index) => (
              <tr
                key={index}
                class={`${broken.has(index) ? "broken" : ""} ${chosenTurbine.value === index ? "open" : ""}`}
                onFocusIn={() => {
                  chosenTurbine.value = index;
                }}
              >
                <th scope="row">{nodeName(index)}</th>
                {axes.map((label, axis) => (
                  <td key={axis}>
                    <NumberInput
                      bare
                      whenDone
                      label={`${nodeName(index)} ${label}`}
                      min={shown.is_geographic ? -180 / (axis + 1) : -1e8}
                      max={shown.is_geographic ? 180 / (axis + 1) : 1e8}
                      value={rounded(rowAt(index)?.[axis] ?? 0, shown.is_geographic ? 7 : 2)}
                      onChange={(value) => enter(index, [rowAt(index)?.with(axis, value) ?? []])}
                      onPaste={(event) => paste(index, event)}
                    />
                  </td>
                ))}
                <td>
                  <IconButton
                    icon="trash"
                    label={t("Delete row {name}", { name: nodeName(index) })}
                    onClick={() => edit((draft) => removePlacement(draft, index))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div class="pair">
        <Button
          icon="plus"
          disabled={!study.site.boundary || !Object.keys(study.turbines).length}
          onClick={() => edit((draft) => addPlacement(draft, middleOf(draft)))}
        >
          {t("Add a row")}
        </Button>
        {count < positions.length && <Button onClick={() => setCount(2 * count)}>{t("Show more")}</Button>}
      </div>
      <p class="help">{t("Enter applies a number. Two columns from a spreadsheet can be pasted into any row.")}</p>
    </>
  );
}

export const Coordinates = ({ study }: { study: Study }) => (
  <Fold title={t("Coordinates")} summary={t("type or paste them")}>
    <Rows study={study} />
  </Fold>
);
