import { brief } from "../format";
import { t } from "../language";
import { told } from "../language/told";
import { isLocal } from "../store/study";
import { Select } from "../ui/Choice";
import { Icon } from "../ui/Icon";
import { hiddenLayers } from "./createMap";
import type { LegendEntry } from "./layer";
import { LAYERS } from "./layers";
import { basemapName, basemaps, chooseBasemap, NO_BASEMAP, tiles } from "./layers/basemap";

/** On a tablet it would cover much of the map. */
const STARTS_OPEN = innerWidth >= 1200;

function Swatch({ symbol, path }: LegendEntry) {
  if (!path) return <i class={`swatch symbol ${symbol}`} />;
  const stroke = {
    stroke: path.stroke === false ? "none" : path.color,
    "stroke-dasharray": path.dashArray?.toString(),
    "stroke-width": Math.min(path.weight ?? 2, 3),
  };
  return (
    <svg class="swatch" viewBox="0 0 20 14" aria-hidden="true">
      {path.fillColor ? (
        <rect
          x="1"
          y="1"
          width="18"
          height="12"
          rx="2"
          fill={path.fillColor}
          fill-opacity={path.fillOpacity}
          {...stroke}
          stroke-width="1.5"
        />
      ) : (
        <path d="M0 7h20" {...stroke} />
      )}
    </svg>
  );
}

function Scale({ label, colours, low, high }: { label: string } & NonNullable<LegendEntry["scale"]>) {
  return (
    <>
      <span>{label}</span>
      <span class="scale">
        {brief(low)} <i style={{ background: `linear-gradient(90deg, ${colours.join(", ")})` }} /> {brief(high)}
      </span>
    </>
  );
}

function toggle(id: string): void {
  const hidden = hiddenLayers.value;
  hiddenLayers.value = hidden.includes(id) ? hidden.filter((other) => other !== id) : [...hidden, id];
}

export function Legend() {
  const shown = LAYERS.map((layer) => ({ id: layer.id, entries: layer.legend() })).filter(
    ({ entries }) => entries.length,
  );
  const names = isLocal.value ? [] : basemaps.value.map(({ name }) => name);
  if (!shown.length && !names.length) return null;
  return (
    <details class="legend floating" open={STARTS_OPEN}>
      <summary>
        {t("Legend")} <Icon name="chevron" />
      </summary>
      {shown.toReversed().map(({ id, entries }) => (
        <label key={id} title={t("Show or hide")}>
          <span>
            {entries.map((entry) =>
              entry.scale ? (
                <Scale key={entry.label} label={entry.label} {...entry.scale} />
              ) : (
                <span key={entry.label}>
                  <Swatch {...entry} /> {entry.label}
                </span>
              ),
            )}
          </span>
          <input type="checkbox" checked={!hiddenLayers.value.includes(id)} onChange={() => toggle(id)} />
        </label>
      ))}
      {names.length > 0 && (
        <Select
          label={t("Base map")}
          value={basemapName.value}
          options={[...names.map((name) => [name, told(name)] as const), [NO_BASEMAP, t("None")]]}
          hint={tiles.value === "unreachable" ? t("Its tiles cannot be reached.") : undefined}
          onChange={chooseBasemap}
        />
      )}
    </details>
  );
}
