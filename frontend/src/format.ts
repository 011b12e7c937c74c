/** Every number and date that the page shows or reads passes through here. */
const LOCALE = "en-GB";
export const NONE = "–";

export function fixed(value: number | null | undefined, decimals = 0): string {
  if (value == null) return NONE;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return value.toLocaleString(LOCALE, { ...digits, signDisplay: "negative" }).replace("-", "−");
}

export const brief = (value: number) => value.toLocaleString(LOCALE, { maximumFractionDigits: 3 }).replace("-", "−");

export const signed = (value: number | null | undefined, decimals: number) =>
  (value != null && value >= 0 ? "+" : "") + fixed(value, decimals);

export const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));

export const counted = (count: number, noun: string) => `${fixed(count)} ${noun}${count === 1 ? "" : "s"}`;

export function currencySign(currency: string): string {
  const parts = new Intl.NumberFormat(LOCALE, { style: "currency", currency }).formatToParts(0);
  return parts.find((part) => part.type === "currency")?.value ?? currency;
}

export const millions = (amount: number | null | undefined, decimals = 1) =>
  fixed(amount == null ? null : amount / 1e6, decimals);

export function millionsUnit(currency: string): string {
  const sign = currencySign(currency);
  return sign.length === 1 ? `M${sign}` : `M ${sign}`;
}

export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 120) return `${whole} s`;
  return whole < 7200 ? `${Math.round(whole / 60)} min` : `${fixed(whole / 3600, 1)} h`;
}

export function moment(iso: string): string {
  const withZone = /(Z|[+-]\d\d:\d\d)$/.test(iso) ? iso : `${iso}Z`;
  return new Date(withZone).toLocaleString(LOCALE, { dateStyle: "medium", timeStyle: "short" });
}

const POINTS = ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];
export const compassPoint = (degrees: number) => POINTS[Math.round(degrees / 22.5 + 16) % 16] ?? "N";

/** A number as a field holds it: grouped by spaces, which no locale takes for a decimal mark. */
export const typable = (value: number) =>
  value.toLocaleString(LOCALE, { maximumFractionDigits: 7, useGrouping: Math.abs(value) >= 1e4 }).replaceAll(",", " ");

/** What a typed number may mean. "7,5" has one reading; "1,225" has two, the decimal one first. */
export function readings(typed: string): number[] {
  const text = typed.replace(/[\s%°]/g, "").replace("−", "-");
  const found: number[] = [];
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text)) found.push(Number(text.replace(",", ".")));
  if (/^-?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text)) found.push(Number(text.replaceAll(",", "")));
  else if (/^-?[1-9]\d{0,2}((\.\d{3}){2,}|(\.\d{3})+,\d+)$/.test(text))
    found.push(Number(text.replaceAll(".", "").replace(",", ".")));
  return found.filter(Number.isFinite);
}
