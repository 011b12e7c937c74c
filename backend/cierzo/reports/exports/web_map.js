// What map.html adds to Leaflet. Cards and labels arrive as HTML in which users' text is already escaped.
const cierzo = {
  // Layers whose points are lettered. Of the others there may be thousands, and circles are cheaper than icons.
  lettered: ["turbines", "substations"],

  style(feature, path) {
    const { colour, isBroken } = feature.properties;
    if (!feature.geometry.type.endsWith("Point")) {
      // An unfilled area answers the pointer only on its outline.
      return { ...path, fill: feature.geometry.type.endsWith("Polygon") && path.fillOpacity > 0 };
    }
    // Size and outline tell a broken limit too, for those who cannot tell the colours apart.
    return { color: isBroken ? "#17293a" : "#fff", weight: 1.5, fillColor: colour, fillOpacity: 1 };
  },

  point(feature, at, pane) {
    const { label, colour, isBroken } = feature.properties;
    if (!cierzo.lettered.includes(pane)) return L.circleMarker(at, { pane, radius: isBroken ? 7 : 5 });
    const html = `<i class="spot ${isBroken ? "broken" : pane}" style="color:${colour}"></i><span>${label}</span>`;
    return L.marker(at, { pane, icon: L.divIcon({ html, className: "place", iconSize: [13, 13] }) });
  },

  describe(feature, layer) {
    layer.bindTooltip(feature.properties.card, { sticky: true, opacity: 1 });
  },

  /** Each contour carries its level at its northernmost point, so that the levels line up. */
  letterContours(map) {
    const contours = [];
    map.eachLayer((layer) => layer.options.pane === "noise_contours" && layer.feature && contours.push(layer));
    for (const line of contours) {
      const top = line.getLatLngs().reduce((best, each) => (each.lat > best.lat ? each : best));
      const html = `<span>${line.feature.properties.label}</span>`;
      const icon = L.divIcon({ html, className: "level", iconSize: [0, 0] });
      const label = L.marker(top, { icon, pane: "noise_contours", interactive: false, keyboard: false }).addTo(map);
      const fit = () => {
        const { min, max } = L.bounds(line.getLatLngs().map((each) => map.project(each)));
        label.setOpacity(max.x - min.x > 110 ? 1 : 0);
      };
      line.on({ add: () => label.addTo(map), remove: () => label.remove() });
      map.on("zoomend", fit);
      fit();
    }
  },

  /** A label is hidden where an earlier one has taken its place. */
  thinLabels(map) {
    const gapPx = 8;
    const taken = [];
    const labels = [...map.getContainer().querySelectorAll(".place span, .level span")];
    const boxes = labels.map((label) => label.getBoundingClientRect());
    labels.forEach((label, index) => {
      const box = boxes[index];
      const [left, right] = [box.left - gapPx, box.right + gapPx];
      const isFree = taken.every(
        (other) => other.right < left || other.left > right || other.bottom < box.top || other.top > box.bottom,
      );
      label.style.visibility = isFree ? "" : "hidden";
      if (isFree && label.parentElement.style.opacity !== "0") taken.push(box);
    });
  },

  finish(map, layerSwitch, { corners, maxZoom, zoomInTitle, zoomOutTitle, north }) {
    document.getElementById("legend").append(layerSwitch.getContainer());
    // In the panel, the wheel and a finger have to scroll it.
    L.DomEvent.off(layerSwitch.getContainer());
    map.setMaxZoom(maxZoom);
    map.fitBounds(L.latLngBounds(corners).pad(0.2), { animate: false });
    map.attributionControl.setPrefix("Cierzo · Leaflet");
    L.control.zoom({ zoomInTitle, zoomOutTitle }).addTo(map);
    L.control.scale({ imperial: false, maxWidth: 160 }).addTo(map);
    const arrow = L.control({ position: "topright" });
    arrow.onAdd = () => Object.assign(L.DomUtil.create("div", "north"), { innerHTML: north });
    arrow.addTo(map);
    cierzo.letterContours(map);
    map.on("zoomend overlayadd overlayremove", () => requestAnimationFrame(() => cierzo.thinLabels(map)));
    cierzo.thinLabels(map);
  },
};
