import { useState } from "preact/hooks";
import type { PlantFigures } from "../../api/plant";
import { Chart, categoryAxis, GRID, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { t } from "../../language";
import { Button } from "../../ui/Button";
import { Table } from "../../ui/Panel";
import { shortTime, Timeline, zoneOf } from "./Timeline";

const MOST_EVENTS = 1000;
const DAYS = 2;

const later = (day: string, days: number) => new Date(Date.parse(day) + days * 864e5).toISOString().slice(0, 10);

export function Curtailment({ run, figures: { curtailment, data } }: { run: string; figures: PlantFigures }) {
  const { events, months } = curtailment;
  const largest = events.toSorted((a, b) => b.curtailed_mwh - a.curtailed_mwh).slice(0, MOST_EVENTS);
  const [day, setDay] = useState(largest[0]?.start.slice(0, 10) ?? data.first_day);
  const byMonth = {
    grid: { ...GRID, bottom: 24 },
    tooltip: tooltip("MWh", 1),
    xAxis: categoryAxis(
      "",
      months.map(({ month }) => month),
    ),
    yAxis: yAxis("MWh"),
    series: [
      {
        type: "bar",
        name: t("Curtailed energy"),
        color: COLOURS.orange,
        data: months.map((each) => each.curtailed_mwh),
      },
    ],
  };
  const eventRows = largest
    .toSorted((a, b) => a.start.localeCompare(b.start))
    .map((each) => [
      <button key="open" type="button" class="link" onClick={() => setDay(each.start.slice(0, 10))}>
        {shortTime(each.start)}
      </button>,
      fixed(each.hours, 1),
      fixed(each.setpoint_kw / 1000, 1),
      fixed(each.short_term_factor, 3),
      fixed(each.curtailed_mwh, 2),
    ]);
  return (
    <>
      <div>
        <header class="row">
          <h2>{t("Two days from {day}", { day })}</h2>
          <Button look="quiet" disabled={day <= data.first_day} onClick={() => setDay(later(day, -1))}>
            {t("The day before")}
          </Button>
          <Button look="quiet" disabled={day >= data.last_day} onClick={() => setDay(later(day, 1))}>
            {t("The day after")}
          </Button>
        </header>
        <Timeline run={run} day={day} steps={Math.round((DAYS * 1440) / data.step_minutes)} />
      </div>
      {events.length ? (
        <div class="halves uneven">
          <section>
            <h3>{t("Curtailed energy by month")}</h3>
            <Chart label={t("Curtailed energy by month")} height={250} option={byMonth} />
          </section>
          <section>
            <h3>
              {events.length > MOST_EVENTS ? t("The largest events") : `${t("Events")} (${fixed(events.length)})`}
            </h3>
            <div class="scrolls">
              <Table
                columns={[
                  [t("Start"), zoneOf(largest[0]?.start)],
                  [t("Duration"), "h"],
                  [t("Set-point"), "MW"],
                  [t("Factor")],
                  [t("Curtailed energy"), "MWh"],
                ]}
                rows={eventRows}
              />
            </div>
            <p class="help">
              {t("The factor is delivered over modelled energy in the last 24 hours with no set-point.")}
            </p>
          </section>
        </div>
      ) : (
        <p class="help">{t("The series holds no curtailment.")}</p>
      )}
    </>
  );
}
