import { useState } from "preact/hooks";
import type { Assessment } from "../../api/types";
import { counted, fixed, millions, millionsUnit, signed } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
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
    <Section title={t("Noise at the neighbours")}>
      {shown.length ? (
        <table>
          <thead>
            <tr>
              <Heading label={t("Home")} />
              <Heading label={t("Level")} unit="dB(A)" />
              <Heading label={t("Limit")} unit="dB(A)" />
              <Heading label={t("Margin")} unit="dB" />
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
                    title={t("What each turbine adds")}
                    onClick={() => {
                      heardAt.value = noise.receptors.indexOf(receptor);
                    }}
                  >
                    {told(receptor.name)}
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
        <p class="help">{t("This run had no dwellings, so noise did not limit it.")}</p>
      )}
      {shown.length > 0 && (
        <p class="help">
          {binding
            ? counted(
                binding,
                "{count} limit binds, with under 0.1 dB to spare.",
                "{count} limits bind, with under 0.1 dB to spare.",
              )
            : t("No limit binds.")}{" "}
          {hasWorth &&
            t("The last column estimates the NPV that one more dB there would add; a new search may find more.")}
        </p>
      )}
      {shown.length < worstFirst.length && (
        <Button look="quiet" onClick={() => setShowAll(true)}>
          {t("Show all {count}", { count: fixed(worstFirst.length) })}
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
    <Fold title={t("By turbine")} summary={counted(turbines.length, "{count} turbine", "{count} turbines")}>
      <Table
        columns={[[t("Turbine|short")], [t("Hub"), "m"], [t("Wind"), "m/s"], [t("Net"), "GWh"], [t("Efficiency"), "%"]]}
        rows={rows}
      />
    </Fold>
  );
}

export function TurbulenceTable({ turbines }: Pick<Assessment, "turbines">) {
  const highest = Math.max(0, ...turbines.map(({ turbulence }) => turbulence.effective_percent));
  const rows = turbines.map(({ turbulence }, index) => [
    `T${index + 1}`,
    fixed(turbulence.effective_percent, 1),
    fixed(turbulence.danish_percent, 1),
    turbulence.class_needed ?? t("Over A+"),
    turbulence.own_class ? (
      <span key="own" class={`margin ${turbulence.within_class ? "clear" : "over"}`}>
        {turbulence.within_class ? turbulence.own_class : t("{own_class}, over", { own_class: turbulence.own_class })}
      </span>
    ) : (
      "–"
    ),
  ]);
  return (
    <Fold title={t("Turbulence")} summary={t("up to {highest} % at 15 m/s", { highest: fixed(highest, 1) })}>
      <Table
        columns={[
          [t("Turbine|short")],
          [t("Effective"), "%"],
          [t("Danish"), "%"],
          [t("Needs"), t("class")],
          [t("Has"), t("class")],
        ]}
        rows={rows}
      />
      <p class="help">{t("Classes are those of IEC 61400-1, judged from 0.6 of the rated speed to cut-out.")}</p>
    </Fold>
  );
}

export function ModeTable({ assessment: { turbines, energy } }: { assessment: Assessment }) {
  const rows = turbines.flatMap(({ modes }, index) =>
    modes.some(Boolean) ? [[`T${index + 1}`, ...modes.map((mode) => mode ?? t("usual"))]] : [],
  );
  const loss = energy.losses.find(({ name }) => name === "noise_modes");
  if (!rows.length) return null;
  return (
    <Fold
      title={t("Quiet modes")}
      summary={`${counted(rows.length, "{count} turbine", "{count} turbines")}, ${t("{percent} % lost", { percent: fixed(loss?.percent, 2) })}`}
    >
      <Table
        columns={[[t("Turbine|short")], [t("Day"), "7–19 h"], [t("Evening"), "19–23 h"], [t("Night"), "23–7 h"]]}
        rows={rows}
      />
      <p class="help">{t("The noise contours on the map are those of the night.")}</p>
    </Fold>
  );
}
