/** The page's language. It is fixed at load, so module-level constants may hold translated text. */
import { SPANISH } from "./es";

export type Language = "en" | "es";
/** English text that has a translation. What follows a "|" tells two meanings apart, and is never shown. */
export type Phrase = keyof typeof SPANISH;
export type Values = Record<string, string | number>;

const PREFERENCE = "cierzo.language";

export const language: Language = /^es\b/i.test(localStorage.getItem(PREFERENCE) ?? navigator.language) ? "es" : "en";
document.documentElement.lang = language;

export function setLanguage(chosen: Language): void {
  localStorage.setItem(PREFERENCE, chosen);
  if (chosen !== language) location.reload();
}

/** A number with all its digits and no groups, in the language's decimal mark. */
export const plain = (value: number) => (language === "es" ? String(value).replace(".", ",") : String(value));

/** A phrase in the page's language, with each `{name}` filled from `values`. */
export function t(english: Phrase, values: Values = {}): string {
  const text = language === "es" ? SPANISH[english] : english.replace(/\|.*/, "");
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === "number" ? plain(value) : value;
  });
}
