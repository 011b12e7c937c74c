/** What every way of using a file shares: trying it out on the server, and the buttons that take or leave it. */
import type { ComponentChildren } from "preact";
import { answer, api } from "../api/client";
import type { FileSummary, Notice, Study } from "../api/types";
import { spotlight } from "../store/editor";
import { type Arrival, arrivals, settle, type Use } from "../store/imports";
import { show } from "../store/route";
import { applied, type Edit, edit } from "../store/study";
import type { Shape } from "../study/features";
import { Button } from "../ui/Button";
import { DialogBody } from "../ui/Dialog";
import { Input, type Reading } from "../ui/Input";
import { Note, Notices } from "../ui/Panel";
import { useAnswer } from "../ui/useAnswer";
import { Facts } from "./Facts";
import { USES } from "./uses";

export interface Offer<U extends Use = Use> {
  arrival: Arrival;
  summary: FileSummary;
  study: Study;
  use: U;
  /** The choice of use, which heads the settings. */
  chooser: ComponentChildren;
}

export function reviewOf(project: string, study: Partial<Study>) {
  const params = { path: { project_id: project }, query: { lonlat: true } };
  return answer(api.POST("/api/v1/projects/{project_id}/review", { params, body: study as Study }));
}

export const useTrial = ({ arrival, study }: Offer, change: Edit, key: unknown) =>
  useAnswer(() => reviewOf(arrival.project, applied(study, change)), key);

/** The server names the keys of a study file. Here the same settings are fields. */
const FIELDS: [RegExp, string][] = [
  [/Set height_m/, "Give the height"],
  [/Set rotor_diameter_m of ".*"/, "Give its diameter"],
  [/Give (a|its) crs/, "Give its coordinate system"],
  [/Name one with `layer`/, "Choose one"],
  [/Name them in columns: .*/, "Choose them."],
  [/set swap_xy/, "tick that box"],
  [/(Name it in|Set) columns\.(\w+)/, "Choose the $2 column"],
  [/Set `?dates`?( to day_first or month_first)?/, "Choose the order of dates"],
];
const forFields = (message: string) => FIELDS.reduce((text, [key, field]) => text.replace(key, field), message);

function readCrs(text: string): Reading<string | null> {
  const value = text.trim();
  return { value: /^\d+$/.test(value) ? `EPSG:${value}` : value || null };
}

export function CrsInput(props: {
  summary: FileSummary;
  value: string | null;
  onChange: (crs: string | null) => void;
}) {
  return (
    <Input<string | null>
      label="Coordinate system"
      placeholder={String(props.summary.figures.crs ?? "Such as EPSG:25830")}
      hint="An EPSG code, if the file has none or a wrong one."
      write={(value) => value ?? ""}
      read={readCrs}
      value={props.value}
      onChange={props.onChange}
    />
  );
}

interface Props {
  offer: Offer;
  change: Edit;
  busy: boolean;
  problem?: string | false;
  warnings?: Notice[];
  preview?: ComponentChildren;
  /** What the map is to show afterwards. */
  shapes?: Shape[];
  onTaken?: () => void;
  children?: ComponentChildren;
}

export function Proposal({ offer, change, busy, problem, warnings, preview, shapes, onTaken, children }: Props) {
  const { arrival, summary, study, use } = offer;
  const { longitude, latitude } = summary.figures;
  const place: Shape[] = longitude == null ? [] : [{ type: "Point", coordinates: [+longitude, Number(latitude)] }];

  function take() {
    edit(change);
    show({ step: USES[use].step });
    const seen = shapes ?? (study.site.boundary ? [] : place);
    if (seen.length) spotlight.value = { shapes: seen, onlyIfHidden: use !== "boundary" };
    onTaken?.();
    void settle(arrival);
  }
  return (
    <DialogBody
      busy={busy}
      settings={
        <>
          {offer.chooser}
          {children}
          <Facts use={offer.use} figures={summary.figures} />
        </>
      }
      preview={
        <>
          <Note tone="error">{problem && forFields(problem)}</Note>
          {!problem && preview}
          <Notices tone="warning" notices={warnings?.map((each) => ({ ...each, message: forFields(each.message) }))} />
        </>
      }
      actions={
        <>
          <Button onClick={() => settle(arrival)}>{arrivals.value.length > 1 ? "Skip this file" : "Cancel"}</Button>
          <Button look="primary" icon="check" busy={busy} disabled={Boolean(problem)} onClick={take}>
            Use it
          </Button>
        </>
      }
    />
  );
}
