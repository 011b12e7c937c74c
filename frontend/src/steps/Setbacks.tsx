import { brief } from "../format";
import { t } from "../language";
import type { NO_SETBACK } from "../study/features";
import { NumberInput } from "../ui/Input";

type Setback = typeof NO_SETBACK;
type BindSetback = (key: keyof Setback) => { value: number; onChange: (value: number) => void };

export function setbackText({ setback_m, setback_diameters, setback_tip_heights }: Setback): string {
  const parts = [
    setback_m && `${brief(setback_m)} m`,
    setback_diameters && `${brief(setback_diameters)} D`,
    setback_tip_heights && t("{setback_tip_heights} × tip", { setback_tip_heights: brief(setback_tip_heights) }),
  ];
  return parts.filter(Boolean).join(` ${t("or")} `);
}

export function Setbacks({ bind }: { bind: BindSetback }) {
  return (
    <div>
      <div class="trio">
        <NumberInput label={t("Setback")} unit="m" min={0} max={50_000} {...bind("setback_m")} />
        <NumberInput label={t("In diameters")} unit="D" min={0} max={100} {...bind("setback_diameters")} />
        <NumberInput label={t("In tip heights")} unit="×" min={0} max={100} {...bind("setback_tip_heights")} />
      </div>
      <small>{t("Each turbine keeps the largest of the three.")}</small>
    </div>
  );
}
