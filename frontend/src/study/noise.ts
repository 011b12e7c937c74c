import type { Assessment } from "../api/types";
import { plain, t } from "../language";

export const VERDICTS = {
  over: t("Over its noise limit"),
  near: t("Within 1 dB of its limit"),
  clear: t("Well below its limit"),
} as const;

export function verdictOf({ margin_db }: { margin_db: number | null }): keyof typeof VERDICTS {
  if (margin_db === null || margin_db >= 1) return "clear";
  return margin_db < 0 ? "over" : "near";
}

const PERIODS = { day: t("day"), evening: t("evening"), night: t("night"), lden: "Lden", ldn: "Ldn" };

/** The period and wind that leave a receptor the least margin, where they matter. */
export const whenOf = ({ period, speed_ms, metric }: Assessment["noise"]["receptors"][number]) =>
  [period && PERIODS[period], speed_ms && `${plain(speed_ms)} m/s`, metric === "LA90" && metric]
    .filter(Boolean)
    .join(", ");
