import type L from "leaflet";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { t } from "../language";
import { isLocal } from "../store/study";
import { CursorPosition, GoTo, ViewButtons } from "./Controls";
import { createMap } from "./createMap";
import { DrawHint } from "./DrawHint";
import { Legend } from "./Legend";
import { loadBasemaps } from "./layers/basemap";

export function MapView() {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map | null>(null);

  useLayoutEffect(() => {
    if (!element.current) return;
    const made = createMap(element.current);
    setMap(made.map);
    loadBasemaps();
    return made.dispose;
  }, []);

  return (
    <section class="map-frame" aria-label={t("Map")}>
      <div ref={element} id="map" />
      {map && (
        <>
          {!isLocal.value && <GoTo map={map} />}
          <ViewButtons map={map} />
          <Legend />
          <CursorPosition map={map} />
          <DrawHint />
        </>
      )}
    </section>
  );
}
