import { useState } from "preact/hooks";
import { messageOf } from "../../api/client";
import { brief, compassPoint, counted, fixed, rounded } from "../../format";
import { t } from "../../language";
import { edit } from "../../store/study";
import {
  pastedCells,
  ROSE_COLUMNS,
  type RoseRow,
  resampled,
  rowsOf,
  sectorsOf,
  totalPercent,
  withPasted,
} from "../../study/rose";
import { Select } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { Heading, Note, Section } from "../../ui/Panel";
import { setRose } from "./source";

const SECTOR_COUNTS = [4, 8, 12, 16, 18, 24, 36, 72];

export function RoseTable({ rows }: { rows: RoseRow[] }) {
  const [problem, setProblem] = useState<string | null>(null);
  const total = totalPercent(rows);
  const counts = [...new Set([...SECTOR_COUNTS, rows.length])].sort((a, b) => a - b);

  function store(next: RoseRow[]) {
    setProblem(null);
    edit((draft) => setRose(draft, next));
  }

  function paste(event: ClipboardEvent, row: number, column: number) {
    const cells = pastedCells(event.clipboardData?.getData("text/plain") ?? "");
    if (cells.flat().length < 2) return;
    event.preventDefault();
    try {
      // There and back, which turns pasted fractions into percent.
      store(rowsOf(sectorsOf(withPasted(rows, cells, row, column))));
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  const sectorCount = (
    <Select
      bare
      label={t("Number of sectors")}
      value={String(rows.length)}
      options={counts.map((count) => [String(count), counted(count, "{count} sector", "{count} sectors")])}
      onChange={(count) => store(resampled(rows, Number(count)))}
    />
  );
  return (
    <Section title={t("Wind rose")} actions={sectorCount}>
      <p class="help">
        {t(
          "Type in the cells, or paste these three columns from a spreadsheet. A is the scale of the speeds, and k their shape.",
        )}
      </p>
      <Note tone="error">{problem}</Note>
      <table class="inputs">
        <thead>
          <tr>
            <Heading label={t("From")} />
            {ROSE_COLUMNS.map(({ key, label, unit }) => (
              <Heading key={key} label={label} unit={unit} />
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const direction = `${brief(rounded(row.direction, 1))}°`;
            return (
              <tr key={direction}>
                <th scope="row">
                  {direction} <small>{compassPoint(row.direction)}</small>
                </th>
                {ROSE_COLUMNS.map(({ key, label, ...range }, column) => (
                  <td key={key}>
                    <NumberInput
                      bare
                      {...range}
                      label={t("{label} from {direction}", { label, direction })}
                      value={row[key]}
                      check={(value) =>
                        key === "percent" && total - row.percent + value <= 1e-9 && t("One sector needs wind.")
                      }
                      onChange={(value) => store(rows.with(index, { ...row, [key]: value }))}
                      onPaste={(event) => paste(event, index, column)}
                    />
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t("Total")}</th>
            <td>{fixed(total, 1)} %</td>
            <td colSpan={2}>{Math.abs(total - 100) > 0.5 && <small>{t("Scaled to 100 % when used.")}</small>}</td>
          </tr>
        </tfoot>
      </table>
    </Section>
  );
}
