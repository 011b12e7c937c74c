import type { Study } from "../../api/types";
import { t } from "../../language";
import { change, nacelle, placingMast, plan, stationCrs, view } from "../../store/plant";
import { nodeName } from "../../study/network";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/Choice";
import { OptionalNumberInput, TextInput } from "../../ui/Input";

function Mast({ study }: { study: Study }) {
  const [x = null, y = null] = plan.value.station ?? [];
  const range = { min: -1e8, max: 1e8 };
  function pick() {
    placingMast.value = !placingMast.value;
    view.value = "map";
  }
  return (
    <>
      <div class="pair">
        <OptionalNumberInput
          label={t("Easting or longitude")}
          {...range}
          value={x}
          onChange={(own) => change({ station: own === null ? null : [own, y ?? 0] })}
        />
        <OptionalNumberInput
          label={t("Northing or latitude")}
          {...range}
          value={y}
          onChange={(own) => change({ station: own === null ? null : [x ?? 0, own] })}
        />
      </div>
      {study.crs !== "local" && (
        <TextInput
          whenDone
          label={t("Coordinate system")}
          value={stationCrs.value}
          onChange={(crs) => change({ station_crs: /^\d+$/.test(crs) ? `EPSG:${crs}` : crs || null })}
        />
      )}
      <Button icon="pencil" pressed={placingMast.value} onClick={pick}>
        {placingMast.value ? t("Click where the mast stands") : t("Place it on the map")}
      </Button>
    </>
  );
}

export function Station({ study }: { study: Study }) {
  const hosts = study.layout.map((_, n) => [String(n), t("The nacelle of {name}", { name: nodeName(n) })] as const);
  return (
    <>
      <Select
        label={t("The wind is measured at")}
        options={[["mast", t("A met mast")], ...hosts]}
        value={String(nacelle.value ?? "mast")}
        onChange={(chosen) => {
          nacelle.value = chosen === "mast" ? null : Number(chosen);
        }}
      />
      {nacelle.value === null ? (
        <Mast study={study} />
      ) : (
        <TextInput
          label={t("Its name in the SCADA")}
          hint={t("If left empty, the SCADA's names in alphabetical order are taken for T1, T2 and so on.")}
          value={plan.value.nacelle ?? ""}
          onChange={(name) => change({ nacelle: name || null })}
        />
      )}
    </>
  );
}
