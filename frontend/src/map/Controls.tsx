import type L from "leaflet";
import { useEffect, useState } from "preact/hooks";
import { t } from "../language";
import { projectId } from "../store/route";
import { onShow } from "../store/shown";
import { isLocal, openStudy } from "../store/study";
import { IconButton } from "../ui/Button";
import { Open3d } from "../view3d/Open3d";
import { positionText, readLatLon } from "./coordinates";
import { FARM_ZOOM, fitSite } from "./createMap";

export function GoTo({ map }: { map: L.Map }) {
  const [text, setText] = useState("");
  const [wrong, setWrong] = useState(false);

  function travel(event?: Event) {
    event?.preventDefault();
    const place = readLatLon(text);
    setWrong(!place);
    if (place) map.setView(place, FARM_ZOOM, { animate: false });
  }
  return (
    <form class="go-to floating" onSubmit={travel}>
      <input
        type="text"
        aria-label={t("Go to latitude, longitude")}
        placeholder={t("Go to latitude, longitude")}
        aria-invalid={wrong}
        value={text}
        onInput={(event) => {
          setText(event.currentTarget.value);
          setWrong(false);
        }}
      />
      <IconButton icon="next" label={t("Go there")} onClick={travel} />
      {wrong && <small role="alert">{t("Degrees, latitude first, such as 42.31, -2.15")}</small>}
    </form>
  );
}

export function ViewButtons({ map }: { map: L.Map }) {
  return (
    <div class="view-buttons floating">
      <svg class="north" viewBox="0 0 30 38" role="img" aria-label={t("North is up")}>
        <text x="15" y="13">
          N
        </text>
        <path d="M15 16l6 17-6-4-6 4z" />
      </svg>
      <IconButton icon="plus" label={t("Zoom in")} onClick={() => map.zoomIn()} />
      <IconButton icon="minus" label={t("Zoom out")} onClick={() => map.zoomOut()} />
      <IconButton icon="fit" label={t("Show the whole site")} onClick={() => fitSite(map)} />
      {projectId.value && openStudy.value && (
        <Open3d project={projectId.value} study={openStudy.value} result={onShow.value} />
      )}
    </div>
  );
}

export function CursorPosition({ map }: { map: L.Map }) {
  const [at, setAt] = useState(map.getCenter());
  useEffect(() => {
    const follow = (event: L.LeafletMouseEvent) => setAt(event.latlng);
    const centre = () => setAt(map.getCenter());
    map.on("mousemove", follow).on("moveend", centre);
    return () => void map.off("mousemove", follow).off("moveend", centre);
  }, [map]);
  return <div class="cursor-position">{positionText(at, isLocal.value)}</div>;
}
