/** Every number and date that the page shows or reads passes through here. */
import { language, type Phrase, t, type Values } from "./language";

const LOCALE = "en-GB";
const isSpanish = language === "es";
export const NONE = "–";

/** To make a format takes far longer than to use it. */
const formats = new Map<string, Intl.NumberFormat>();

/** Spanish has a decimal comma and, as in the PDF, groups by a no-break space. */
function written(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify(options);
  const format = formats.get(key) ?? new Intl.NumberFormat(LOCALE, options);
  formats.set(key, format);
  const text = format.format(value);
  return isSpanish ? text.replaceAll(",", "\u00a0").replace(".", ",") : text;
}

export function fixed(value: number | null | undefined, decimals = 0): string {
  if (value == null) return NONE;
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return written(value, { ...digits, signDisplay: "negative" }).replace("-", "−");
}

export const brief = (value: number) => written(value, { maximumFractionDigits: 3 }).replace("-", "−");

export const signed = (value: number | null | undefined, decimals: number) =>
  (value != null && value >= 0 ? "+" : "") + fixed(value, decimals);

export const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));

export const counted = (count: number, one: Phrase, many: Phrase, values: Values = {}) =>
  t(count === 1 ? one : many, { ...values, count: fixed(count) });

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
  return new Date(withZone).toLocaleString(isSpanish ? "es-ES" : LOCALE, { dateStyle: "medium", timeStyle: "short" });
}

const POINTS = ["N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW"];
export const compassPoint = (degrees: number) =>
  (POINTS[Math.round(degrees / 22.5 + 16) % 16] ?? "N").replaceAll("W", t("W|west"));

/** A number as a field holds it: grouped by spaces, which no locale takes for a decimal mark. */
export const typable = (value: number) =>
  written(value, { maximumFractionDigits: 7, useGrouping: Math.abs(value) >= 1e4 }).replaceAll(
    isSpanish ? "\u00a0" : ",",
    " ",
  );

/** One group of thousands, by the mark that other languages use for decimals. */
export const DOUBTFUL = isSpanish ? /[1-9]\d{0,2}\.\d{3}/ : /[1-9]\d{0,2},\d{3}/;

/** What a typed number may mean. "7,5" has one reading. "1,225" has two in English, as has "1.225" in Spanish, the decimal one first. */
export function readings(typed: string): number[] {
  const text = typed.replace(/[\s%°]/g, "").replace("−", "-");
  const found: number[] = [];
  if (/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(text)) found.push(Number(text.replace(",", ".")));
  if (new RegExp(`^-?${DOUBTFUL.source}$`).test(text)) found.push(Number(text.replace(/[.,]/, "")));
  else if (/^-?[1-9]\d{0,2}((,\d{3}){2,}|(,\d{3})+\.\d+)$/.test(text)) found.push(Number(text.replaceAll(",", "")));
  else if (/^-?[1-9]\d{0,2}((\.\d{3}){2,}|(\.\d{3})+,\d+)$/.test(text))
    found.push(Number(text.replaceAll(".", "").replace(",", ".")));
  return found.filter(Number.isFinite);
}
