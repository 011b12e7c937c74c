import type { Turbine, TurbineCurves } from "../../api/types";
import { currencySign } from "../../format";
import { t } from "../../language";
import { edit, openStudy, undo } from "../../store/study";
import { announce } from "../../store/toasts";
import { removeTurbine } from "../../study/turbines";
import { IconButton } from "../../ui/Button";
import { binder, MONEY } from "../../ui/bind";
import { OptionalNumberInput } from "../../ui/Input";
import { Estimates, sizeText } from "./PowerCurves";
import { Sound } from "./Sound";
import { TurbineFields } from "./TurbineFields";

interface Props {
  name: string;
  turbine: Turbine;
  curves?: TurbineCurves;
  currency: string;
  onEdit: (definition: Turbine) => void;
}

function remove(name: string): void {
  const isPlaced = openStudy.peek()?.layout.some(({ turbine }) => turbine === name);
  edit((draft) => removeTurbine(draft, name));
  const [heir] = Object.keys(openStudy.peek()?.turbines ?? {});
  if (isPlaced && heir)
    announce({
      text: t("The layout's “{name}” turbines are now “{heir}”.", { name, heir }),
      action: { label: t("Undo"), run: undo },
    });
}

export function TurbineCard({ name, turbine, curves, currency, onEdit }: Props) {
  const bind = binder(turbine, (draft) => draft.turbines[name]);
  return (
    <section class="turbine-card" aria-label={name}>
      <header class="row">
        <div>
          <h3>{name}</h3>
          <small>{[curves && sizeText(curves), turbine.file].filter(Boolean).join(" · ")}</small>{" "}
          {curves && <Estimates curves={curves} />}
        </div>
        {curves && (
          <IconButton icon="pencil" label={t("Edit {name}", { name })} onClick={() => onEdit(curves.definition)} />
        )}
        <IconButton icon="trash" label={t("Remove {name}", { name })} onClick={() => remove(name)} />
      </header>
      <div class="pair">
        <TurbineFields bind={bind} curves={curves} />
        <OptionalNumberInput
          label={t("Price of one")}
          unit={currencySign(currency)}
          placeholder={t("By cost per kW")}
          {...MONEY}
          {...bind("price")}
        />
      </div>
      {curves && <Sound bind={bind} curves={curves} />}
    </section>
  );
}
