import { answer, api } from "../../api/client";
import type { Assessment } from "../../api/types";
import { fixed } from "../../format";
import { heardAt } from "../../store/editor";
import { whenOf } from "../../study/noise";
import { Dialog } from "../../ui/Dialog";
import { type Column, Note, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

const COLUMNS = [
  ["sound_power_dba", "Sound power", "dB(A)"],
  ["divergence_db", "Spreading", "dB"],
  ["air_db", "Air", "dB"],
  ["ground_db", "Ground", "dB"],
  ["screening_db", "Screening", "dB"],
  ["other_db", "Corrections", "dB"],
  ["level_dba", "Heard", "dB(A)"],
  ["share_percent", "Share", "%"],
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
        columns={[["Turbine"], ["Distance", "m"], ...COLUMNS.map(([, label, unit]): Column => [label, unit])]}
        rows={value.map((path) => [
          path.source,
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
  const others = existing_dba === null ? "" : `, of which other farms make ${fixed(existing_dba, 2)}`;
  const close = () => {
    heardAt.value = null;
  };
  return (
    <Dialog
      title={[`Noise at ${name}`, whenOf(receptor)].filter(Boolean).join(": ")}
      lead={`${fixed(level_dba, 2)} dB(A)${others}, against a limit of ${fixed(limit_dba, 1)}. Each term is taken from the sound power; a negative one adds.`}
      onClose={close}
    >
      <Paths run={run} receptor={index} />
    </Dialog>
  );
}
