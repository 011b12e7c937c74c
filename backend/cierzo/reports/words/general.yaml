# Phrases that chapters share, the summary and the site.
title: {en: Wind farm study, es: Estudio de parque eólico}
turbines: {en: Turbines, es: Aerogeneradores}
capacity: {en: Capacity, es: Potencia}
type: {en: Type, es: Modelo}
hub: {en: Hub, es: Buje}
cost: {en: Cost, es: Coste}
total: {en: Total, es: Total}
estimate: {en: estimate, es: estimación}
assumed: {en: assumed, es: supuesto}
bear_in_mind: {en: Bear in mind, es: Téngase en cuenta}
no_turbines: {en: "Not assessed: there are no turbines.", es: "No se evalúa: no hay aerogeneradores."}

compass.e: {en: E, es: E}
compass.w: {en: W, es: O}

unit.gwh_year: {en: GWh/yr, es: GWh/año}
unit.years: {en: years, es: años}
unit.mwh_year: {en: MWh/yr, es: MWh/año}

summary.compliant: {en: The layout keeps every limit of the study., es: La implantación cumple todos los límites del estudio.}
summary.not_compliant: {en: The layout breaks these limits, es: La implantación incumple estos límites}
summary.more:
  en: "… and {count} more: see Methods and assumptions."
  es: "… y {count} más: véase Métodos e hipótesis."
summary.model: {en: "{count} × {name} with the hub at {hub} m", es: "{count} × {name} con buje a {hub} m"}
summary.models: {en: "The farm has {models}.", es: "El parque tiene {models}."}
summary.p90: {en: "Over its life, the P90 is {p90} GWh a year.", es: "En su vida útil, el P90 es de {p90} GWh al año."}
summary.noise:
  en: "The least noise margin is at “{name}”: {level} dB(A), against a limit of {limit} dB(A)."
  es: "El menor margen de ruido se da en «{name}»: {level} dB(A), con un límite de {limit} dB(A)."
summary.flicker:
  en: "Dwellings with over {hours} hours a year or {minutes} minutes a day of shadow flicker, which the study does not limit: {over} of {count}."
  es: "Viviendas con más de {hours} horas al año o {minutes} minutos al día de parpadeo de sombras, que el estudio no limita: {over} de {count}."
summary.read_warnings:
  en: Read the warnings in the last chapter before relying on these figures.
  es: Lea las advertencias del último capítulo antes de usar estas cifras.
summary.map: {en: The farm and its surroundings., es: El parque y su entorno.}

map.boundary: {en: Boundary, es: Poligonal}
map.buildable: {en: Buildable land, es: Suelo apto}
map.zone: {en: Forbidden zone, es: Zona excluida}
map.road: {en: Existing road, es: Vial existente}
map.power_line: {en: Power line, es: Línea eléctrica}
map.village: {en: Village, es: Población}
map.dwelling: {en: Dwelling, es: Vivienda}
map.new_road: {en: New road, es: Vial nuevo}
map.cable: {en: Cable, es: Cable}
map.grid_line: {en: Line to the grid, es: Evacuación}
map.substation: {en: Substation, es: Subestación}
map.turbine: {en: Turbine, es: Aerogenerador}
map.neighbour: {en: Another farm, es: Otro parque}
map.steep: {en: Too steep, es: Pendiente excesiva}
map.soil: {en: Soil zone, es: Tipo de suelo}
map.calculated: {en: Area calculated, es: Área calculada}
map.broken: {en: Breaks a limit, es: Incumple un límite}
map.too_loud: {en: Over its limit, es: Supera su límite}

site.title: {en: Site and layout, es: Emplazamiento e implantación}
site.area:
  en: >-
    The boundary encloses {area} km², of which zones and setbacks leave {buildable} km² for turbines. Turbines must
    stand at least {spacing} rotor diameters apart.
  es: >-
    La poligonal abarca {area} km², de los que las exclusiones y los retranqueos dejan {buildable} km² aptos. Los
    aerogeneradores deben distar entre sí al menos {spacing} diámetros de rotor.
site.map: {en: The land that is left for turbines., es: Suelo apto para aerogeneradores.}
site.restriction: {en: Restriction, es: Restricción}
site.forbids: {en: Forbids, es: Prohíbe}
site.setback: {en: Setback, es: Retranqueo}
site.m: {en: "{value} m", es: "{value} m"}
site.diameters: {en: "{value} × rotor", es: "{value} × rotor"}
site.tip_heights: {en: "{value} × tip height", es: "{value} × altura de punta"}
site.slope: {en: "Ground steeper than {limit} % is left out.", es: "Se excluye el terreno con más de un {limit} % de pendiente."}
site.neighbour:
  en: "The neighbouring farm “{name}” casts wakes from {count} turbines, with rotors of {rotor} m on hubs of {hub} m."
  es: "El parque vecino «{name}» aporta las estelas de {count} aerogeneradores, con rotor de {rotor} m y buje a {hub} m."
site.more: {en: "The study has {count} more restrictions.", es: "El estudio tiene {count} restricciones más."}
site.positions: {en: Positions, es: Coordenadas}
site.grid:
  en: "X and Y are in {crs}. Longitude and latitude are in WGS 84."
  es: "X e Y están en {crs}. La longitud y la latitud están en WGS 84."
site.local: {en: "X and Y are local metres, east and north.", es: "X e Y son metros locales, hacia el este y el norte."}
site.ground: {en: Ground, es: Cota}
site.longitude: {en: Longitude, es: Longitud}
site.latitude: {en: Latitude, es: Latitud}

work.turbines: {en: turbines, es: aerogeneradores}
work.cables: {en: cables, es: cables}
work.roads: {en: roads, es: viales}

estimated.power: {en: power, es: potencia}
estimated.ct: {en: thrust, es: empuje}

turbines.types: {en: Turbine types, es: Modelos de aerogenerador}
turbines.count: {en: Number, es: Unidades}
turbines.rating: {en: Rating, es: Potencia}
turbines.rotor: {en: Rotor, es: Rotor}
turbines.sound_power: {en: Sound power, es: Potencia acústica}
turbines.power: {en: Power, es: Potencia}
turbines.ct: {en: Thrust coefficient, es: Coeficiente de empuje}
turbines.curves:
  en: "Power and thrust in air of {density} kg/m³."
  es: "Potencia y empuje con una densidad del aire de {density} kg/m³."
