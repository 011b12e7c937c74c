import { t } from "../language";
import { told } from "../language/told";
import { show } from "../store/route";
import { review } from "../store/study";
import { Note } from "../ui/Panel";

const GO_TO = {
  site: t("Go to site"),
  wind: t("Go to wind"),
  turbines: t("Go to turbines"),
  neighbours: t("Go to neighbours"),
};

/** What the study still needs before anything can be calculated. */
export function Missing() {
  const missing = review.value?.missing ?? {};
  return (Object.keys(GO_TO) as (keyof typeof GO_TO)[])
    .filter((id) => missing[id])
    .map((id) => (
      <Note key={id} tone="warning">
        {told(missing[id] ?? "")}{" "}
        <button type="button" class="link" onClick={() => show({ step: id })}>
          {GO_TO[id]}
        </button>
      </Note>
    ));
}
