/** A wind rose as the rows of the table that planners type. */
import type { Sectors } from "../api/types";
import { readings, rounded } from "../format";
import { t } from "../language";

export interface RoseRow {
  direction: number;
  percent: number;
  a: number;
  k: number;
}

export const ROSE_COLUMNS = [
  { key: "percent", label: t("Frequency"), unit: "%", min: 0, max: 100 },
  { key: "a", label: "Weibull A", unit: "m/s", min: 0.1, max: 50 },
  { key: "k", label: "Weibull k", unit: "", min: 0.5, max: 50 },
] as const;

export const totalPercent = (rows: RoseRow[]) => rows.reduce((sum, row) => sum + row.percent, 0);
const apart = (first: number, second: number) => Math.abs(((first - second + 900) % 360) - 180);
const centres = (count: number) => Array.from({ length: count }, (_, index) => (index * 360) / count);

export function rowsOf(sectors: Sectors): RoseRow[] {
  const total = sectors.frequency.reduce((sum, share) => sum + share, 0);
  // Studies may give fractions or counts. The table is always in percent.
  const scale = Math.abs(total - 1) < 0.05 ? 100 : total > 1000 ? 100 / total : 1;
  return sectors.frequency.map((share, index) => ({
    direction: sectors.direction_deg?.[index] ?? (index * 360) / sectors.frequency.length,
    percent: rounded(share * scale, 5),
    a: Math.max(sectors.weibull_a_ms[index] ?? 0, 0.1),
    k: Math.max(sectors.weibull_k[index] ?? 0, 0.5),
  }));
}

export function sectorsOf(rows: RoseRow[]): Sectors {
  const fromNorth = rows.every((row, index) => apart(row.direction, (index * 360) / rows.length) < 1e-6);
  return {
    frequency: rows.map((row) => row.percent),
    weibull_a_ms: rows.map((row) => row.a),
    weibull_k: rows.map((row) => row.k),
    calm_percent: 0,
    direction_deg: fromNorth ? null : rows.map((row) => row.direction),
  };
}

/** A first guess: Rayleigh speeds, and directions bunched round the prevailing one (von Mises, κ = 1). */
export function sketchRose(meanSpeedMs: number, prevailingDeg: number, count = 12): RoseRow[] {
  const weight = (direction: number) => Math.exp(Math.cos(((direction - prevailingDeg) * Math.PI) / 180));
  const total = centres(count).reduce((sum, direction) => sum + weight(direction), 0);
  return centres(count).map((direction) => ({
    direction,
    percent: rounded((100 * weight(direction)) / total, 2),
    a: rounded((2 * meanSpeedMs) / Math.sqrt(Math.PI), 2),
    k: 2,
  }));
}

/** The same rose in another number of sectors, each taking its share of those it overlaps. */
export function resampled(rows: RoseRow[], count: number): RoseRow[] {
  const [oldWidth, newWidth] = [360 / rows.length, 360 / count];
  const overlap = (gap: number) => Math.max(0, Math.min(oldWidth, newWidth, (oldWidth + newWidth) / 2 - gap));
  return centres(count).map((direction) => {
    const parts = rows.map((row) => {
      const gap = apart(row.direction, direction);
      return { ...row, percent: (row.percent * (overlap(gap) + overlap(360 - gap))) / oldWidth };
    });
    const percent = totalPercent(parts);
    const mean = (key: "a" | "k") => parts.reduce((sum, part) => sum + part[key] * part.percent, 0) / percent;
    if (percent === 0) return { direction, percent, a: 7, k: 2 };
    return { direction, percent: rounded(percent, 2), a: rounded(mean("a"), 2), k: rounded(mean("k"), 2) };
  });
}

/** The numbers in text copied from a spreadsheet. Headings and sector names are passed over. */
/** Where a cell can be read in two ways, it is a decimal unless `grouped`. */
export function pastedCells(text: string, grouped = false): number[][] {
  const separator = /[\t;]/.test(text) ? /[\t;]/ : /,.*,/.test(text) && !/\d +\d/.test(text) ? /,/ : /,? +/;
  return text
    .split(/\r?\n/)
    .map((line) =>
      line.split(separator).flatMap((cell) => (grouped ? readings(cell).slice(-1) : readings(cell).slice(0, 1))),
    )
    .filter((cells) => cells.length > 0);
}

function wholeTable(cells: number[][]): RoseRow[] {
  const [first = []] = cells;
  if (cells.some((row) => row.length !== first.length))
    throw new Error(t("The pasted rows do not all hold as many numbers. Fill the empty cells, and leave out totals."));
  const table = first.length > 4 ? first.map((_, column) => cells.map((row) => row[column] ?? 0)) : cells;
  const width = table[0]?.length ?? 0;
  if (width < 3 || width > 4 || table.length > 360)
    throw new Error(t("Paste frequency, A and k, with or without the direction before them, for up to 360 sectors."));
  const numbered = table.every(([label], index) => label === index + 1);
  const rows = table.map((row, index) => {
    const [percent = 0, a = 0, k = 0] = row.slice(-3);
    const direction = width === 4 && !numbered ? (row[0] ?? 0) : (index * 360) / table.length;
    return percent === 0 ? { direction, percent, a: a || 7, k: k || 2 } : { direction, percent, a, k };
  });
  return rows;
}

/** Three or more columns replace the rose. Fewer fill the table from the cell that they are pasted in. */
export function withPasted(rows: RoseRow[], cells: number[][], row: number, column: number): RoseRow[] {
  const isWhole = cells.length > 1 && (cells[0]?.length ?? 0) >= 3;
  if (!isWhole && row + cells.length > rows.length)
    throw new Error(t("{count} rows do not fit here. Choose the number of sectors first.", { count: cells.length }));
  const next = isWhole ? wholeTable(cells) : structuredClone(rows);
  next.forEach((sector, index) => {
    ROSE_COLUMNS.forEach(({ key, label, min, max }, place) => {
      if (!isWhole) sector[key] = cells[index - row]?.[place - column] ?? sector[key];
      if (sector[key] < min || sector[key] > max)
        throw new Error(
          t("Sector {number}: {column} must be from {min} to {max}, not {value}.", {
            number: index + 1,
            column: label,
            min,
            max,
            value: sector[key],
          }),
        );
    });
  });
  if (totalPercent(next) <= 0) throw new Error(t("At least one sector needs a frequency above 0."));
  const sorted = next.map(({ direction }) => (direction + 360) % 360).sort((a, b) => a - b);
  if (sorted.some((direction, index) => Math.abs(direction - (sorted[0] ?? 0) - (index * 360) / next.length) > 0.5))
    throw new Error(t("The {count} directions must be evenly spaced, with north listed once.", { count: next.length }));
  return next;
}
