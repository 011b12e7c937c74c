/** The type, height and pin of one turbine of the layout, or of them all. */
import type { Placement, Study } from "../../api/types";
import { fixed } from "../../format";
import { t } from "../../language";
import { chosenTurbine } from "../../store/editor";
import { preview } from "../../store/preview";
import { edit, review } from "../../store/study";
import { changeTurbine, pin, removePlacement, setLayout } from "../../study/layout";
import { nodeName } from "../../study/network";
import { IconButton } from "../../ui/Button";
import { asOptions, Checkbox, OptionalSelect } from "../../ui/Choice";
import { OptionalNumberInput } from "../../ui/Input";

/** The value that they all have, if there is one. */
const shared = <T,>(values: T[]) => (new Set(values).size === 1 ? (values[0] ?? null) : null);

export function Turbines({ study: { layout, turbines } }: { study: Study }) {
  const index = layout[chosenTurbine.value ?? -1] ? chosenTurbine.value : null;
  const [chosen, names] = [index === null ? layout : layout.slice(index, index + 1), Object.keys(turbines)];
  const types = chosen.map(({ turbine }) => turbine ?? names[0] ?? "");
  const firstHub = (name?: string) =>
    review.value?.turbines.find((each) => each.name === name)?.hub_heights_m[0] ?? null;
  const own = preview.value?.assessment.turbines[index ?? -1];

  const change = (keys: Partial<Placement>) =>
    edit((draft) =>
      index === null
        ? setLayout(
            draft,
            draft.layout.map((each) => ({ ...each, ...keys })),
          )
        : changeTurbine(draft, index, keys),
    );
  function remove(index: number) {
    chosenTurbine.value = null;
    edit((draft) => removePlacement(draft, index));
  }
  const hub = shared(chosen.map((each, place) => each.hub_height_m ?? firstHub(types[place])));
  return (
    <>
      <div class="trio chosen-turbine">
        <OptionalSelect
          label={t("Change")}
          otherwise={t("All|turbines")}
          options={layout.map((_, place) => [String(place), nodeName(place)] as const)}
          value={index === null ? null : String(index)}
          onChange={(place) => {
            chosenTurbine.value = place === null ? null : Number(place);
          }}
        />
        <OptionalSelect
          label={t("Type")}
          otherwise={t("Several")}
          options={asOptions(names)}
          value={shared(types)}
          onChange={(turbine) => turbine && change({ turbine, hub_height_m: null })}
        />
        <OptionalNumberInput
          label={t("Hub height")}
          unit="m"
          placeholder={t("Several")}
          min={5}
          max={400}
          value={hub}
          onChange={(hub_height_m) => hub_height_m && change({ hub_height_m })}
        />
      </div>
      <div class="row">
        <div>
          <Checkbox
            label={t("Pinned: a search leaves it there")}
            checked={chosen.every(({ pinned }) => pinned)}
            onChange={(pinned) => edit((draft) => pin(draft, pinned, index ?? undefined))}
          />
        </div>
        {index !== null && (
          <IconButton
            icon="trash"
            label={t("Delete {name}", { name: nodeName(index) })}
            onClick={() => remove(index)}
          />
        )}
      </div>
      <p class="help">
        {own
          ? t("{energy} GWh/yr net, and {efficiency} % efficient.", {
              energy: fixed(own.net_gwh, 2),
              efficiency: fixed(own.efficiency_percent, 1),
            })
          : t("Drag a turbine on the map, or click it to change it alone.")}
      </p>
    </>
  );
}
