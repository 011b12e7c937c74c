import { compassPoint, fixed } from "../../format";
import { t } from "../../language";
import { chosenPicture, type Picture, picture, turnWind, wakeDirection, wakeField, wakeSpeed } from "../../store/flow";
import { best } from "../../store/runs";
import { review } from "../../store/study";
import { Switch } from "../../ui/Choice";
import { Dial } from "../../ui/Dial";
import { Figure, Section } from "../../ui/Panel";

const PICTURES: [Picture, string][] = [
  ["noise", t("Noise")],
  ["excess", t("Excess")],
  ["flicker", t("Flicker")],
  ["visibility", t("Seen")],
  ["efficiency", t("Efficiency")],
  ["wakes", t("Wakes")],
  ["wind", t("Wind")],
];

function WakeControls() {
  const field = wakeField.value;
  const power = field?.power_kw.reduce((sum, kw) => sum + kw, 0);
  const loss = power !== undefined && field?.free_power_kw ? 100 * (1 - power / field.free_power_kw) : null;
  return (
    <div class="wake-controls">
      <Dial label={t("Wind direction")} value={wakeDirection.value} onChange={turnWind} />
      <div class="stack">
        <label class="field">
          <b>
            {t("From {degrees}° {point}, at {speed} m/s", {
              degrees: fixed(wakeDirection.value),
              point: compassPoint(wakeDirection.value),
              speed: fixed(wakeSpeed.value, 1),
            })}
          </b>
          <input
            type="range"
            aria-label={t("Wind speed")}
            min={3}
            max={25}
            step={0.5}
            value={wakeSpeed.value}
            onInput={(event) => {
              wakeSpeed.value = event.currentTarget.valueAsNumber;
            }}
          />
        </label>
        <dl class="figures two">
          <Figure label={t("Farm power")} value={fixed(power && power / 1000, 1)} unit="MW" />
          <Figure label={t("Lost to wakes")} value={fixed(loss, 1)} unit="%" />
        </dl>
      </div>
    </div>
  );
}

export function MapPicture() {
  const assessment = best.value?.assessment;
  const lacking: Partial<Record<Picture, boolean>> = {
    wind: !review.value?.has_wind_map,
    flicker: !assessment?.flicker,
    excess: !assessment?.noise.receptors.length,
  };
  return (
    <Section title={t("On the map")}>
      <Switch
        label={t("The map shows")}
        options={PICTURES.filter(([each]) => !lacking[each])}
        value={picture.value}
        onChange={(chosen) => {
          chosenPicture.value = chosen;
        }}
      />
      {picture.value === "wakes" && <WakeControls />}
    </Section>
  );
}
