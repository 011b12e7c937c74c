import { useState } from "preact/hooks";
import type { Assessment } from "../../api/types";
import { counted, fixed, signed } from "../../format";
import { VERDICTS, verdictOf } from "../../study/noise";
import { Button } from "../../ui/Button";
import { Fold, Heading, Section } from "../../ui/Panel";

const FIRST_ROWS = 20;

export function NoiseTable({ noise }: Pick<Assessment, "noise">) {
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
            </tr>
          </thead>
          <tbody>
            {shown.map((receptor, index) => (
              <tr key={index}>
                <th scope="row">{receptor.name}</th>
                <td>{fixed(receptor.level_dba, 2)}</td>
                <td>{fixed(receptor.limit_dba, 1)}</td>
                <td>
                  <span class={`margin ${verdictOf(receptor)}`} title={VERDICTS[verdictOf(receptor)]}>
                    {signed(receptor.margin_db, 2)}
                  </span>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      ) : (
        <p class="help">This run had no dwellings, so noise did not limit it.</p>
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
  return (
    <Fold title="Turbines" summary={counted(turbines.length, "turbine")}>
      <table>
        <thead>
          <tr>
            <Heading label="Turbine" />
            <Heading label="Hub" unit="m" />
            <Heading label="After wakes" unit="GWh/yr" />
            <Heading label="Loss" unit="%" />
          </tr>
        </thead>
        <tbody>
          {turbines.map(({ turbine, hub_height_m, waked_gwh, gross_gwh }, index) => (
            <tr key={index}>
              <th scope="row">
                T{index + 1} <small>{turbine}</small>
              </th>
              <td>{fixed(hub_height_m)}</td>
              <td>{fixed(waked_gwh, 2)}</td>
              <td>{fixed(gross_gwh ? 100 * (1 - waked_gwh / gross_gwh) : null, 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Fold>
  );
}
