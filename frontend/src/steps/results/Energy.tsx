import { useState } from "preact/hooks";
import type { Assessment } from "../../api/types";
import { Chart, categoryAxis, GRID, yAxis } from "../../charts/Chart";
import { RoseChart } from "../../charts/RoseChart";
import { COLOURS } from "../../colours";
import { compassPoint, fixed } from "../../format";
import { t } from "../../language";
import { Select } from "../../ui/Choice";
import { Figure, Fold, Section, Table } from "../../ui/Panel";

type Props = Pick<Assessment, "energy">;

const LOSSES = {
  wake: t("Wakes"),
  noise_modes: t("Quiet modes"),
  flicker: t("Flicker stops"),
  availability: t("Downtime"),
  electrical: t("Electrical"),
  curtailment: t("Curtailed"),
  other: t("Other"),
};

/** A bar has room for one short word. */
const BARS = {
  ...LOSSES,
  noise_modes: t("Quiet modes|bar"),
  flicker: t("Flicker stops|bar"),
  availability: t("Downtime|bar"),
  curtailment: t("Curtailed|bar"),
};

function Waterfall({ energy: { gross_gwh, net_gwh, losses } }: Props) {
  const taken = losses.filter(({ gwh }) => gwh !== 0);
  const left = taken.map((_, index) => taken.slice(0, index + 1).reduce((rest, { gwh }) => rest - gwh, gross_gwh));
  const total = (value: number) => ({
    value,
    itemStyle: { color: COLOURS.blue },
    label: { formatter: fixed(value, 1) },
  });
  const steps = taken.map(({ gwh }) => ({ value: gwh, label: { formatter: fixed(-gwh, 1) } }));
  const bars = { type: "bar", stack: "energy", silent: true, barWidth: "64%" };
  const option = {
    grid: { ...GRID, right: 0, bottom: 24 },
    xAxis: {
      ...categoryAxis("", []),
      data: [t("Gross"), ...taken.map(({ name }) => BARS[name]), t("Net")],
      axisLabel: { color: COLOURS.muted, fontSize: taken.length > 4 ? 8.5 : 10, interval: 0 },
    },
    yAxis: yAxis(t("GWh/yr")),
    series: [
      { ...bars, color: "transparent", data: [0, ...left, 0] },
      {
        ...bars,
        color: COLOURS.orange,
        label: { show: true, position: "top", fontSize: 10.5, color: COLOURS.ink },
        data: [total(gross_gwh), ...steps, total(net_gwh)],
      },
    ],
  };
  return <Chart label={t("From gross to net energy")} height={180} option={option} />;
}

export function Energy({ energy }: Props) {
  const { losses, exceedance, uncertainty } = energy;
  const p90 = exceedance.find(({ probability_percent }) => probability_percent === 90);
  return (
    <>
      <Section title={t("Energy in a year")}>
        <dl class="figures">
          <Figure
            label={t("Gross")}
            title={t("With no wakes and no losses")}
            value={fixed(energy.gross_gwh, 1)}
            unit="GWh"
          />
          <Figure label={t("Wake loss")} value={fixed(energy.wake_loss_percent, 1)} unit="%" />
          <Figure
            label={t("Net")}
            title={t("After wakes and every other loss")}
            value={fixed(energy.net_gwh, 1)}
            unit="GWh"
          />
          <Figure label={t("Capacity factor")} value={fixed(energy.capacity_factor_percent, 1)} unit="%" />
          <Figure label={t("Equivalent hours")} value={fixed(energy.equivalent_hours)} unit="h" />
          <Figure label="P90" title={t("Over the farm's life")} value={fixed(p90?.lifetime_gwh, 1)} unit="GWh" />
        </dl>
      </Section>
      <Fold
        title={t("Losses")}
        summary={t("{gross} GWh from gross to net", { gross: fixed(energy.gross_gwh - energy.net_gwh, 1) })}
      >
        <Waterfall energy={energy} />
        <Table
          columns={[[t("Loss")], [t("Share"), "%"], [t("Energy"), t("GWh/yr")]]}
          rows={losses.map(({ name, percent, gwh }) => [LOSSES[name], fixed(percent, 2), fixed(gwh, 2)])}
        />
        <p class="help">{t("Each share is of what the losses before it leave.")}</p>
      </Fold>
      <Fold
        title={t("P50, P75 and P90")}
        summary={t("uncertainty {lifetime} %", { lifetime: fixed(uncertainty.lifetime_percent, 1) })}
      >
        <Table
          columns={[[t("Exceeded")], [t("Over the life"), t("GWh/yr")], [t("In one year"), "GWh"]]}
          rows={exceedance.map((each) => [
            `P${each.probability_percent}`,
            fixed(each.lifetime_gwh, 1),
            fixed(each.one_year_gwh, 1),
          ])}
        />
        <p class="help">
          {t(
            "The standard error is {lifetime} % over the life and {one_year} % in one year. Its parts are under Uncertainty in the Wind step.",
            { lifetime: fixed(uncertainty.lifetime_percent, 1), one_year: fixed(uncertainty.one_year_percent, 1) },
          )}
        </p>
      </Fold>
    </>
  );
}

export function PowerRose({ assessment: { energy, turbines } }: { assessment: Assessment }) {
  const [chosen, setChosen] = useState("farm");
  const one = turbines[Number(chosen)];
  const sectors = energy.sectors.map(({ direction_deg: direction, waked_gwh, efficiency_percent }, index) => ({
    direction,
    value: (one ? one.sector_waked_gwh[index] : waked_gwh) ?? 0,
    efficiency: fixed(one ? one.sector_efficiency_percent[index] : efficiency_percent, 1),
  }));
  const petals = sectors.map((each) => ({
    ...each,
    notes: [
      t("{energy} GWh/yr", { energy: fixed(each.value, 2) }),
      t("{efficiency} % efficient", { efficiency: each.efficiency }),
    ],
  }));
  const options = turbines.map((_, index) => [String(index), `T${index + 1}`] as const);
  return (
    <Fold title={t("By direction")} summary={t("power rose and efficiency")}>
      <Select
        label={t("Energy after wakes of")}
        options={[["farm", t("The whole farm")], ...options]}
        value={chosen}
        onChange={setChosen}
      />
      <RoseChart label={t("Power rose")} unit="GWh" petals={petals} />
      <Table
        columns={[[t("From")], [t("After wakes"), t("GWh/yr")], [t("Efficiency"), "%"]]}
        rows={sectors.map(({ direction, value, efficiency }) => [
          `${fixed(direction)}° ${compassPoint(direction)}`,
          fixed(value, 2),
          efficiency,
        ])}
      />
    </Fold>
  );
}
