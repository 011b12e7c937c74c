import { useState } from "preact/hooks";
import type { Assessment } from "../../api/types";
import { counted, fixed, millions, millionsUnit, signed } from "../../format";
import { heardAt } from "../../store/editor";
import { VERDICTS, verdictOf, whenOf } from "../../study/noise";
import { Button } from "../../ui/Button";
import { Fold, Heading, Section, Table } from "../../ui/Panel";

const FIRST_ROWS = 20;

export function NoiseTable({ assessment: { noise, finance } }: { assessment: Assessment }) {
  const hasWorth = noise.receptors.some(({ npv_per_db }) => npv_per_db != null);
  const binding = noise.receptors.filter(({ binds }) => binds).length;
  const [showAll, setShowAll] = useState(false);
  const worstFirst = noise.receptors.toSorted((first, second) => (first.margin_db ?? 0) - (second.margin_db ?? 0));
  const shown = showAll ? worstFirst : worstFirst.slice(0, FIRST_ROWS);
  return (
    <Section title="Noise at the neighbours">
      {shown.length ? (
        <table>
          <thead>
            <tr>
              <Heading label="Home" />
              <Heading label="Level" unit="dB(A)" />
              <Heading label="Limit" unit="dB(A)" />
              <Heading label="Margin" unit="dB" />
              {hasWorth && <Heading label="+1 dB" unit={millionsUnit(finance.currency)} />}
            </tr>
          </thead>
          <tbody>
            {shown.map((receptor, index) => (
              <tr key={index}>
                <th scope="row">
                  <button
                    type="button"
                    class="link"
                    title="What each turbine adds"
                    onClick={() => {
                      heardAt.value = noise.receptors.indexOf(receptor);
                    }}
                  >
                    {receptor.name}
                  </button>{" "}
                  <small>{whenOf(receptor)}</small>
                </th>
                <td>{fixed(receptor.level_dba, 2)}</td>
                <td>{fixed(receptor.limit_dba, 1)}</td>
                <td>
                  <span class={`margin ${verdictOf(receptor)}`} title={VERDICTS[verdictOf(receptor)]}>
                    {signed(receptor.margin_db, 2)}
                  </span>
                </td>
                {hasWorth && <td>{millions(receptor.npv_per_db, 2)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p class="help">This run had no dwellings, so noise did not limit it.</p>
      )}
      {shown.length > 0 && (
        <p class="help">
          {binding
            ? `${counted(binding, "limit")} ${binding === 1 ? "binds" : "bind"}, with under 0.1 dB to spare.`
            : "No limit binds."}
          {hasWorth &&
            " The last column estimates the NPV that one more dB there would add; a new search may find more."}
        </p>
      )}
      {shown.length < worstFirst.length && (
        <Button look="quiet" onClick={() => setShowAll(true)}>
          Show all {fixed(worstFirst.length)}
        </Button>
      )}
    </Section>
  );
}

export function TurbineTable({ turbines }: Pick<Assessment, "turbines">) {
  const rows = turbines.map((each, index) => [
    <>
      T{index + 1} <small>{each.turbine}</small>
    </>,
    fixed(each.hub_height_m),
    fixed(each.mean_speed_ms, 2),
    fixed(each.net_gwh, 2),
    fixed(each.efficiency_percent, 1),
  ]);
  return (
    <Fold title="By turbine" summary={counted(turbines.length, "turbine")}>
      <Table columns={[["Turbine"], ["Hub", "m"], ["Wind", "m/s"], ["Net", "GWh"], ["Efficiency", "%"]]} rows={rows} />
    </Fold>
  );
}

export function TurbulenceTable({ turbines }: Pick<Assessment, "turbines">) {
  const highest = Math.max(0, ...turbines.map(({ turbulence }) => turbulence.effective_percent));
  const rows = turbines.map(({ turbulence }, index) => [
    `T${index + 1}`,
    fixed(turbulence.effective_percent, 1),
    fixed(turbulence.danish_percent, 1),
    turbulence.class_needed ?? "Over A+",
    turbulence.own_class ? (
      <span key="own" class={`margin ${turbulence.within_class ? "clear" : "over"}`}>
        {turbulence.own_class}
        {!turbulence.within_class && ", over"}
      </span>
    ) : (
      "–"
    ),
  ]);
  return (
    <Fold title="Turbulence" summary={`up to ${fixed(highest, 1)} % at 15 m/s`}>
      <Table
        columns={[["Turbine"], ["Effective", "%"], ["Danish", "%"], ["Needs", "class"], ["Has", "class"]]}
        rows={rows}
      />
      <p class="help">Classes are those of IEC 61400-1, judged from 0.6 of the rated speed to cut-out.</p>
    </Fold>
  );
}

export function ModeTable({ assessment: { turbines, energy } }: { assessment: Assessment }) {
  const rows = turbines.flatMap(({ modes }, index) =>
    modes.some(Boolean) ? [[`T${index + 1}`, ...modes.map((mode) => mode ?? "usual")]] : [],
  );
  const loss = energy.losses.find(({ name }) => name === "noise_modes");
  if (!rows.length) return null;
  return (
    <Fold title="Quiet modes" summary={`${counted(rows.length, "turbine")}, ${fixed(loss?.percent, 2)} % lost`}>
      <Table columns={[["Turbine"], ["Day", "7–19 h"], ["Evening", "19–23 h"], ["Night", "23–7 h"]]} rows={rows} />
      <p class="help">The noise contours on the map are those of the night.</p>
    </Fold>
  );
}
