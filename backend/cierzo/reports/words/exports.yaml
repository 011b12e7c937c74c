# The exported maps and the workbook. Cierzo's importer knows the turbines and the boundary of a KML file by these names.
layer.turbines: {en: Turbines, es: Aerogeneradores}
layer.substations: {en: Substations, es: Subestaciones}
layer.receptors: {en: Receptors, es: Receptores}
layer.neighbours: {en: Other farms, es: Otros parques}
layer.cables: {en: Cables, es: Cables}
layer.grid_lines: {en: Lines to the grid, es: Líneas de evacuación}
layer.new_roads: {en: New roads, es: Viales nuevos}
layer.noise_contours: {en: Noise contours, es: Isófonas}
layer.boundary: {en: Boundary, es: Poligonal}
layer.power_lines: {en: Power lines, es: Líneas eléctricas}
layer.existing_roads: {en: Existing roads, es: Viales existentes}
layer.villages: {en: Villages, es: Poblaciones}
layer.zones: {en: Forbidden zones, es: Zonas excluidas}

export.not_compliant: {en: The layout breaks limits of the study., es: La implantación incumple límites del estudio.}
export.gradient: {en: Steepest gradient, es: Pendiente máxima}
export.area: {en: Area, es: Superficie}
export.grid_cost: {en: Cost of the line, es: Coste de la línea}

export.legend: {en: Legend, es: Leyenda}
export.relief: {en: Relief, es: Relieve}
export.no_base_map: {en: No base map, es: Sin mapa base}
export.street: {en: Street, es: Callejero}
export.satellite: {en: Satellite, es: Satélite}
export.topographic: {en: Topographic, es: Topográfico}
export.contours: {en: "Noise contours are {height} m above the ground.", es: "Las isófonas están a {height} m sobre el suelo."}
export.night_contours:
  en: "Noise contours are {height} m above the ground, in the night's modes."
  es: "Las isófonas están a {height} m sobre el suelo, con los modos nocturnos."
export.online: {en: Only the base maps need the internet., es: Solo los mapas base necesitan internet.}
export.local: {en: "The site is in local metres, so it has no base map.", es: "El emplazamiento está en metros locales, por lo que no tiene mapa base."}
export.north: {en: North, es: Norte}
export.zoom_in: {en: Zoom in, es: Acercar}
export.zoom_out: {en: Zoom out, es: Alejar}

export.summary: {en: Summary, es: Resumen}
export.figure: {en: Figure, es: Magnitud}
export.value: {en: Value, es: Valor}
export.unit: {en: Unit, es: Unidad}
export.exceedance: {en: "P{percent} over the farm's life", es: "P{percent} en la vida útil"}
export.capacity_factor: {en: Capacity factor, es: Factor de capacidad}
export.least_margin: {en: Least noise margin, es: Menor margen de ruido}
export.tables: {en: In the other sheets, es: En las demás hojas}
export.too_long:
  en: "This table has {rows} rows, too many for the workbook. They are all in {file}."
  es: "Esta tabla tiene {rows} filas, demasiadas para el libro. Están todas en {file}."
export.currency: {en: "Sums of money are in {currency}.", es: "Los importes están en {currency}."}
