import { useState } from "preact/hooks";
import type { Turbine, TurbineCurves } from "../../api/types";
import { counted, rounded } from "../../format";
import { t } from "../../language";
import { Button, IconButton } from "../../ui/Button";
import type { Bind } from "../../ui/bind";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { ListInput, SOUND_POWER } from "../../ui/ListInput";
import { Fold, Heading } from "../../ui/Panel";
import { ModeCurve } from "./ModeCurve";

type Props = { bind: Bind<Turbine>; curves: TurbineCurves };
const MOST_MODES = 8;
const REQUIRED = {
  ...SOUND_POWER,
  checkCount: (count: number) => (count ? SOUND_POWER.checkCount(count) : t("Give a level.")),
};

function Modes({ bind, curves }: Props) {
  const { value, onChange } = bind("modes");
  const [modes, rated] = [value ?? [], Math.max(...curves.power_kw)];
  const [opened, open] = useState<number | null>(null);

  function add() {
    let step = modes.length + 1;
    while (modes.some(({ name }) => name === t("Quiet {step}", { step }))) step++;
    const sound_power_dba = [rounded(curves.sound_power_dba - 2 * step, 1)];
    onChange([
      ...modes,
      {
        name: t("Quiet {step}", { step }),
        sound_power_dba,
        sound_by_speed: [],
        max_power_kw: Math.round(rated * 0.88 ** step),
      },
    ]);
  }
  const rows = modes.map((mode, index) => {
    const set = (keys: Partial<typeof mode>) => onChange(modes.with(index, { ...mode, ...keys }));
    const number = index + 1;
    const cap = { bare: true, label: t("Most power of mode {number}", { number }), min: 1, max: Math.ceil(rated) };
    return (
      <tr key={index}>
        <td>
          <TextInput
            bare
            label={t("Name of mode {number}", { number })}
            value={mode.name}
            check={(name) =>
              (!name || modes.some((other) => other !== mode && other.name === name)) && t("Give it its own name.")
            }
            onChange={(name) => set({ name })}
          />
        </td>
        <td>
          <ListInput
            bare
            label={t("Sound power of mode {number}", { number })}
            {...REQUIRED}
            value={mode.sound_power_dba}
            onChange={(levels) => levels && set({ sound_power_dba: levels })}
          />
        </td>
        <td>
          {mode.power_kw ? (
            <OptionalNumberInput
              {...cap}
              placeholder={t("Own curve")}
              value={mode.max_power_kw ?? null}
              onChange={(max_power_kw) => set({ max_power_kw })}
            />
          ) : (
            <NumberInput
              {...cap}
              value={mode.max_power_kw ?? rated}
              onChange={(max_power_kw) => set({ max_power_kw })}
            />
          )}
        </td>
        <td class="actions">
          <IconButton icon="pencil" label={t("Power curve of mode {number}", { number })} onClick={() => open(index)} />
          {opened === index && <ModeCurve mode={mode} usual={curves} onChange={set} onClose={() => open(null)} />}
          <IconButton
            icon="trash"
            label={t("Delete {name}", { name: mode.name })}
            onClick={() => onChange(modes.toSpliced(index, 1))}
          />
        </td>
      </tr>
    );
  });
  return (
    <>
      {rows.length > 0 && (
        <table class="inputs editable">
          <thead>
            <tr>
              <Heading label={t("Mode")} />
              <Heading label={t("Sound power")} unit="dB(A)" />
              <Heading label={t("Most power")} unit="kW" />
              <td class="actions" />
            </tr>
          </thead>
          <tbody>{rows}</tbody>
        </table>
      )}
      <p class="help">
        {t(
          "A new mode starts from round figures: put in the maker's, and its power curve with the pencil. Each turbine gets the cheapest that keep the limits.",
        )}
      </p>
      <Button icon="plus" disabled={modes.length >= MOST_MODES} onClick={add}>
        {t("Add a quiet mode")}
      </Button>
    </>
  );
}

function BySpeed({ bind, curves }: Props) {
  const { value, onChange } = bind("sound_by_speed");
  const rows = value ?? [];
  const last = rows.at(-1);
  const add = () =>
    onChange([
      ...rows,
      last ? { ...last, speed_ms: last.speed_ms + 1 } : { speed_ms: 10, sound_power_dba: [curves.sound_power_dba] },
    ]);
  return (
    <>
      {last && (
        <table class="inputs editable">
          <thead>
            <tr>
              <Heading label={t("Wind at the hub")} unit="m/s" />
              <Heading label={t("Sound power")} unit="dB(A)" />
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                <td>
                  <NumberInput
                    bare
                    label={t("Wind speed {number}", { number: index + 1 })}
                    min={0}
                    max={60}
                    value={row.speed_ms}
                    onChange={(speed_ms) => onChange(rows.with(index, { ...row, speed_ms }))}
                  />
                </td>
                <td>
                  <ListInput
                    bare
                    label={t("Sound power at speed {number}", { number: index + 1 })}
                    {...REQUIRED}
                    value={row.sound_power_dba}
                    onChange={(levels) => levels && onChange(rows.with(index, { ...row, sound_power_dba: levels }))}
                  />
                </td>
                <td>
                  <IconButton
                    icon="trash"
                    label={t("Delete wind speed {number}", { number: index + 1 })}
                    onClick={() => onChange(rows.toSpliced(index, 1))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Button icon="plus" disabled={rows.length >= 60 || (last?.speed_ms ?? 0) > 40} onClick={add}>
        {t("Add sound power at a wind speed")}
      </Button>
    </>
  );
}

export function Sound(props: Props) {
  const modes = props.bind("modes").value?.length;
  return (
    <Fold
      title={t("Quiet modes, sound by wind")}
      summary={modes ? counted(modes, "{count} mode", "{count} modes") : t("none")}
    >
      <Modes {...props} />
      <BySpeed {...props} />
    </Fold>
  );
}
