import { useId } from "preact/hooks";
import { plain, t } from "../../language";

/** Text for `readCurves`. */
export function CurvesInput(props: { text: string; hint: string; onChange: (text: string) => void }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{t("Curves")}</label>
      <textarea
        id={id}
        rows={7}
        placeholder={`m/s\tkW\tCt\n4\t210\t${plain(0.85)}\n5\t520\t${plain(0.82)}`}
        value={props.text}
        onInput={(event) => props.onChange(event.currentTarget.value)}
      />
      <small>
        {t("Type or paste speed, power in kW and, if known, Ct.")} {props.hint}
      </small>
    </div>
  );
}
