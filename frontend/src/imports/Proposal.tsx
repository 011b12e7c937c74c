/** What every way of using a file shares: trying it out on the server, and the buttons that take or leave it. */
import type { ComponentChildren } from "preact";
import { answer, api } from "../api/client";
import type { FileSummary, Notice, Study } from "../api/types";
import { t } from "../language";
import { told } from "../language/told";
import { spotlight } from "../store/editor";
import { type Arrival, arrivals, settle, type Use } from "../store/imports";
import { show, step } from "../store/route";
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

/** The server names the keys of a study file, in either language. Here the same settings are fields. */
const FIELDS: [RegExp, string][] = [
  [/(Set|Indique) height_m/, t("Give the height")],
  [/Set rotor_diameter_m of ".*"|Indique rotor_diameter_m de «.*»/, t("Give its diameter")],
  [/(Give (a|its)|Indique (un|su)) crs/, t("Give its coordinate system")],
  [/(Name one with|Indique una con) `layer`/, t("Choose one")],
  [/(Name them in|Indíquelas en) columns: .*/, t("Choose them.")],
  [/(set|active) swap_xy/, t("tick that box")],
  [/(Name it in|Set|Indíquela en|Indique) columns\.(\w+)/, t("Choose the $2 column")],
  [
    /Set `?dates`?( to day_first or month_first)?|Indique (day_first o month_first en )?`?dates`?/,
    t("Choose the order of dates"),
  ],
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
      label={t("Coordinate system")}
      placeholder={String(props.summary.figures.crs ?? t("Such as EPSG:25830"))}
      hint={t("An EPSG code, if the file has none or a wrong one.")}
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
    if (use !== "layout" || step.peek() !== "operation") show({ step: USES[use].step });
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
          <Note tone="error">{problem && forFields(told(problem))}</Note>
          {!problem && preview}
          <Notices
            tone="warning"
            notices={warnings?.map((each) => ({ ...each, message: forFields(told(each.message)) }))}
          />
        </>
      }
      actions={
        <>
          <Button onClick={() => settle(arrival)}>
            {arrivals.value.length > 1 ? t("Skip this file") : t("Cancel")}
          </Button>
          <Button look="primary" icon="check" busy={busy} disabled={Boolean(problem)} onClick={take}>
            {t("Use it")}
          </Button>
        </>
      }
    />
  );
}
