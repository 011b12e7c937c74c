export const VERDICTS = {
  over: "Over its noise limit",
  near: "Within 1 dB of its limit",
  clear: "Well below its limit",
} as const;

export function verdictOf({ margin_db }: { margin_db: number | null }): keyof typeof VERDICTS {
  if (margin_db === null || margin_db >= 1) return "clear";
  return margin_db < 0 ? "over" : "near";
}
