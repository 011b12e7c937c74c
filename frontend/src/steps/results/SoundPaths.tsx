import { answer, api } from "../../api/client";
import type { Assessment } from "../../api/types";
import { fixed } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { heardAt } from "../../store/editor";
import { whenOf } from "../../study/noise";
import { Dialog } from "../../ui/Dialog";
import { type Column, Note, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

const COLUMNS = [
  ["sound_power_dba", t("Sound power"), "dB(A)"],
  ["divergence_db", t("Spreading"), "dB"],
  ["air_db", t("Air"), "dB"],
  ["ground_db", t("Ground"), "dB"],
  ["screening_db", t("Screening"), "dB"],
  ["other_db", t("Corrections"), "dB"],
  ["level_dba", t("Heard"), "dB(A)"],
  ["share_percent", t("Share"), "%"],
] as const;

function Paths({ run, receptor }: { run: string; receptor: number }) {
  const params = { path: { run_id: run, receptor } };
  const { value = [], error } = useAnswer(
    () => answer(api.GET("/api/v1/runs/{run_id}/sound-paths/{receptor}", { params })),
    params,
  );
  return (
    <div class="sheet">
      <Note tone="error">{error}</Note>
      <Table
        columns={[[t("Turbine")], [t("Distance"), "m"], ...COLUMNS.map(([, label, unit]): Column => [label, unit])]}
        rows={value.map((path) => [
          told(path.source),
          fixed(path.distance_m),
          ...COLUMNS.map(([key]) => fixed(path[key], 1)),
        ])}
      />
    </div>
  );
}

export function SoundPaths({ run, noise }: { run: string } & Pick<Assessment, "noise">) {
  const index = heardAt.value;
  const receptor = index === null ? undefined : noise.receptors[index];
  if (index === null || !receptor) return null;
  const { name, level_dba, limit_dba, existing_dba } = receptor;
  const levels = { level: fixed(level_dba, 2), others: fixed(existing_dba, 2), limit: fixed(limit_dba, 1) };
  const heard =
    existing_dba === null
      ? t("{level} dB(A), against a limit of {limit}.", levels)
      : t("{level} dB(A), of which other farms make {others}, against a limit of {limit}.", levels);
  const close = () => {
    heardAt.value = null;
  };
  return (
    <Dialog
      title={[t("Noise at {name}", { name: told(name) }), whenOf(receptor)].filter(Boolean).join(": ")}
      lead={`${heard} ${t("Each term is taken from the sound power; a negative one adds.")}`}
      onClose={close}
    >
      <Paths run={run} receptor={index} />
    </Dialog>
  );
}
