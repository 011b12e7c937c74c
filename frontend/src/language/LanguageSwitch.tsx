import { language, setLanguage, t } from "./index";

/** Each is named in itself, for a reader who is lost in the other. */
const NAMES = [
  ["en", "English"],
  ["es", "Español"],
] as const;

export function LanguageSwitch() {
  return (
    <fieldset class="switch language" aria-label={t("Language")}>
      {NAMES.map(([code, name]) => (
        <button
          key={code}
          type="button"
          lang={code}
          aria-label={`${code.toUpperCase()}, ${name}`}
          title={name}
          aria-pressed={code === language}
          onClick={() => setLanguage(code)}
        >
          {code.toUpperCase()}
        </button>
      ))}
    </fieldset>
  );
}
