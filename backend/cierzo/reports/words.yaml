# Every phrase of the report. A notice is worded in English by cierzo/notices.py.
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
compass.e: {en: E, es: E}
compass.w: {en: W, es: O}
unit.gwh_year: {en: GWh/yr, es: GWh/año}
unit.years: {en: years, es: años}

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

wind.title: {en: Wind and turbines, es: Viento y aerogeneradores}
wind.lead:
  en: "The mean wind speed is {speed} m/s {height}, which carries {power} W/m². The wind comes most often from {direction}°."
  es: "La velocidad media del viento es de {speed} m/s {height}, con {power} W/m². La dirección más frecuente es {direction}°."
wind.source.series: {en: "The wind is from the series {file}.", es: "El viento procede de la serie {file}."}
wind.source.histogram: {en: "The wind is the observed climate in {file}.", es: "El viento es el clima observado de {file}."}
wind.source.atlas: {en: "The wind is from the atlas file {file}.", es: "El viento procede del atlas {file}."}
wind.source.rose: {en: "The wind rose is from {file}.", es: "La rosa de vientos procede de {file}."}
wind.source.cases: {en: "The wind is the table in {file}.", es: "El viento es la tabla de {file}."}
wind.source.grid:
  en: "The wind is from the resource file {file}. The figures here are its means over the site."
  es: "El viento procede del archivo de recurso {file}. Estas cifras son sus medias en el emplazamiento."
wind.map: {en: "Mean wind speed at {height} m above the ground.", es: "Velocidad media del viento a {height} m sobre el suelo."}
wind.measured: {en: Measured, es: Medido}
wind.time: {en: Share of the time, es: Parte del tiempo}
wind.histograms: {en: The distribution of wind speed., es: Distribución de la velocidad del viento.}
wind.fit_energy:
  en: "One “{name}” on its own would make {fitted} GWh a year from the Weibull fits ({fit}), and {measured} GWh from the measured histogram."
  es: "Un «{name}» aislado produciría {fitted} GWh al año con los ajustes de Weibull ({fit}) y {measured} GWh con el histograma medido."
wind.fit.energy: {en: which keep the wind's energy, es: que conservan la energía del viento}
wind.fit.likelihood: {en: by maximum likelihood, es: por máxima verosimilitud}
wind.from_weibull: {en: This report uses the fits., es: Este informe usa los ajustes.}
wind.from_histogram: {en: This report uses the histogram., es: Este informe usa el histograma.}
mast.title: {en: The measurements, es: Las medidas}
mast.columns: {en: Columns used, es: Columnas usadas}
mast.period: {en: Period, es: Periodo}
mast.span: {en: "{start} to {end}, every {step} min", es: "De {start} a {end}, cada {step} min"}
mast.rows: {en: Rows, es: Registros}
mast.counts:
  en: "{rows}, of which {missing} missing, {stuck} stuck, {excluded} excluded and {calm} calm. Gaps hold {gaps} more."
  es: "{rows}, con {missing} sin dato, {stuck} bloqueados, {excluded} excluidos y {calm} calmas. Faltan {gaps} en huecos."
mast.coverage: {en: Coverage, es: Cobertura}
mast.mean_speed: {en: Mean speed as measured, es: Velocidad media medida}
mast.turbulence: {en: Mean turbulence at 15 m/s, es: Turbulencia media a 15 m/s}
mast.density: {en: Measured air density, es: Densidad del aire medida}
mast.long_term: {en: Long-term correction, es: Corrección a largo plazo}
mast.correction:
  en: "Speeds × {factor}, from {years} years of reference; R² {r2} over {days} days"
  es: "Velocidades × {factor}, con {years} años de referencia; R² {r2} en {days} días"
mast.profile: {en: Mean of speeds over 3 m/s, es: Media de las velocidades de más de 3 m/s}
mast.mean: {en: Mean, es: Media}
mast.quantile: {en: 90 % quantile, es: Percentil 90}
mast.daily: {en: Mast, es: Torre}
mast.reference_daily: {en: Daily mean of the reference, es: Media diaria de la referencia}
mast.charts: {en: What the series shows., es: Análisis de la serie.}
estimated.power: {en: power, es: potencia}
estimated.ct: {en: thrust, es: empuje}
wind.at_height: {en: "at {height} m above the ground", es: "a {height} m sobre el suelo"}
wind.at_hub: {en: at hub height, es: a la altura del buje}
wind.roses: {en: "The wind, by the direction that it comes from.", es: El viento según su dirección de procedencia.}
wind.from: {en: From, es: Procedencia}
wind.frequency: {en: Frequency, es: Frecuencia}
wind.mean_speed: {en: Mean speed, es: Velocidad media}
wind.speed: {en: Wind speed, es: Velocidad del viento}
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

energy.title: {en: Energy, es: Energía}
energy.lead:
  en: >-
    The farm yields {net} GWh in a mean year: a mean of {power} MW, a capacity factor of {factor} %, or {hours} hours
    at full power. Each loss applies to what the ones above it leave.
  es: >-
    El parque produce {net} GWh en un año medio: {power} MW de media, un factor de capacidad del {factor} % o {hours}
    horas equivalentes. Cada pérdida se aplica a lo que dejan las anteriores.
energy.gross: {en: Gross energy, es: Energía bruta}
energy.waked: {en: After wakes, es: Tras estelas}
energy.net: {en: Net energy, es: Energía neta}
energy.wake_loss: {en: Wake loss, es: Pérdida por estelas}
energy.loss: {en: Loss, es: Pérdida}
energy.by_turbine: {en: By turbine, es: Por aerogenerador}
energy.by_sector: {en: By wind direction, es: Por dirección del viento}
energy.efficiency: {en: Efficiency, es: Eficiencia}
energy.deficit: {en: Speed lost, es: Déficit de velocidad}
energy.free_wind: {en: Free wind, es: Viento libre}
energy.waterfall: {en: From gross to net energy., es: De la energía bruta a la neta.}
energy.roses:
  en: "The power rose, and the share of the gross energy that wakes leave in each sector."
  es: "Rosa de producción, y parte de la energía bruta que dejan las estelas en cada sector."
energy.wake_map:
  en: "Wakes at hub height in a wind of {speed} m/s from {direction}°."
  es: "Estelas a la altura del buje con viento de {speed} m/s procedente de {direction}°."
energy.efficiency_map: {en: The share of each turbine's gross energy that wakes leave., es: Parte de la energía bruta de cada aerogenerador que dejan las estelas.}
loss.wake: {en: Wakes, es: Estelas}
loss.availability: {en: Downtime, es: Indisponibilidad}
loss.electrical: {en: Electrical, es: Eléctricas}
loss.curtailment: {en: Curtailment, es: Limitaciones}
loss.other: {en: Other, es: Otras}
uncertainty.title: {en: Uncertainty, es: Incertidumbre}
uncertainty.lead:
  en: >-
    The P90 is the net energy that is exceeded with a probability of 90 %. The standard errors below are stated in the
    study, and taken as normal and independent. Here 1 % of wind speed is worth {sensitivity} % of energy.
  es: >-
    El P90 es la energía neta que se supera con una probabilidad del 90 %. Los errores típicos siguientes son datos del
    estudio y se suponen normales e independientes. Aquí un 1 % de velocidad supone un {sensitivity} % de energía.
uncertainty.stated: {en: As stated, es: Declarada}
uncertainty.of_energy: {en: Of the energy, es: Sobre la energía}
uncertainty.wind_speed_percent: {en: Long-term wind speed, es: Velocidad a largo plazo}
uncertainty.year_to_year_percent: {en: One year's wind speed, es: Velocidad de un año}
uncertainty.power_curve_percent: {en: Power curve, es: Curva de potencia}
uncertainty.wake_percent: {en: Wake loss, es: Pérdida por estelas}
uncertainty.losses_percent: {en: Other losses, es: Otras pérdidas}
uncertainty.lifetime: {en: "Mean of {years} years", es: "Media de {years} años"}
uncertainty.one_year: {en: Any one year, es: Un año cualquiera}

turbulence.title: {en: Turbulence, es: Turbulencia}
turbulence.lead:
  en: >-
    The ambient turbulence is {ambient} at 15 m/s. Classes A+, A, B and C allow an Iref of 18, 16, 14 and 12 %. A
    marked turbine has more turbulence than its class allows.
  es: >-
    La turbulencia ambiente es del {ambient} a 15 m/s. Las clases A+, A, B y C admiten una Iref del 18, 16, 14 y 12 %.
    Los aerogeneradores marcados superan la turbulencia de su clase.
turbulence.effective: {en: Effective at 15 m/s, es: Efectiva a 15 m/s}
turbulence.reference: {en: Iref needed, es: Iref necesaria}
turbulence.needed: {en: Class needed, es: Clase necesaria}
turbulence.class: {en: Class, es: Clase}
turbulence.danish: {en: Danish estimate, es: Estimación danesa}

noise.title: {en: Noise, es: Ruido}
noise.nobody: {en: "The study has no dwellings, so no noise limit was checked.", es: "El estudio no tiene viviendas, por lo que no se ha comprobado ningún límite de ruido."}
noise.within: {en: Every receptor is within its limit., es: Todos los receptores cumplen su límite.}
noise.over: {en: "Receptors over their limit: {over} of {count}.", es: "Receptores que superan su límite: {over} de {count}."}
noise.lead:
  en: >-
    Levels are those of the farm alone, with every turbine at its stated sound power and every listener downwind. A
    village is judged at its loudest place.
  es: >-
    Los niveles son los del parque solo, con cada aerogenerador a su potencia acústica declarada y cada receptor a
    sotavento. Una población se evalúa en su punto más expuesto.
noise.map: {en: "Sound pressure level at {height} m above the ground.", es: "Nivel de presión sonora a {height} m sobre el suelo."}
noise.receptor: {en: Receptor, es: Receptor}
noise.height: {en: Height, es: Altura}
noise.level: {en: Level, es: Nivel}
noise.limit: {en: Limit, es: Límite}
noise.margin: {en: Margin, es: Margen}

works.title: {en: Cables and roads, es: Red eléctrica y viales}
works.feeders: {en: Feeders, es: Circuitos}
works.map: {en: "The cable tree, the substation and the new roads.", es: "Red de media tensión, subestación y viales nuevos."}
works.schedule: {en: Cable schedule, es: Relación de cables}
works.line: {en: Line, es: Tramo}
works.conductor: {en: Conductor, es: Conductor}
works.length: {en: Length, es: Longitud}
works.current: {en: Current, es: Intensidad}
works.drop: {en: Voltage drop, es: Caída de tensión}

finance.title: {en: Finance, es: Rentabilidad}
finance.lead:
  en: "At {price} over {years} years, discounted at {rate} % a year, before tax and without a loan."
  es: "Con {price} durante {years} años y una tasa de descuento del {rate} %, antes de impuestos y sin préstamo."
finance.investment: {en: Investment, es: Inversión}
finance.npv: {en: Net present value, es: Valor actual neto}
finance.irr: {en: Internal rate of return, es: Tasa interna de retorno}
finance.lcoe: {en: Cost of energy (LCOE), es: Coste de la energía (LCOE)}
finance.payback: {en: Payback, es: Plazo de recuperación}
finance.unit_cost: {en: By capacity, es: Por potencia}
finance.share: {en: Share, es: Parte}
finance.year: {en: Year, es: Año}
finance.chart: {en: Cash flow and its running totals., es: Flujo de caja y sus acumulados.}
item.turbines: {en: Turbines and towers, es: Aerogeneradores y torres}
item.foundations: {en: Foundations, es: Cimentaciones}
item.installation: {en: Transport and erection, es: Transporte y montaje}
item.roads: {en: New roads, es: Viales nuevos}
item.cables: {en: Cables, es: Cables}
item.substations: {en: Substations, es: Subestaciones}
item.grid_lines: {en: Line to the grid, es: Línea de evacuación}
flow.revenue: {en: Revenue, es: Ingresos}
flow.running_cost: {en: Running cost, es: Explotación}
flow.net: {en: Cash flow, es: Flujo de caja}
flow.cumulative: {en: Cumulative, es: Acumulado}
flow.cumulative_discounted: {en: "Cumulative, discounted", es: Acumulado descontado}

assumptions.title: {en: Methods and assumptions, es: Métodos e hipótesis}
assumptions.warnings: {en: Warnings, es: Advertencias}
assumptions.wake: {en: Wake model, es: Modelo de estela}
assumptions.shear: {en: Shear exponent, es: Exponente de cizalladura}
wake.jensen: {en: Jensen (Park), es: Jensen (Park)}
wake.gaussian: {en: Gaussian (Bastankhah and Porté-Agel), es: Gaussiano (Bastankhah y Porté-Agel)}
wake.modified_park: {en: Modified Park, es: Park modificado}
wake.frandsen: {en: Frandsen, es: Frandsen}
wake.larsen: {en: Larsen, es: Larsen}
wake.eddy_viscosity: {en: Eddy viscosity (Ainslie), es: Viscosidad turbulenta (Ainslie)}
wake.turbopark: {en: TurbOPark (Nygaard), es: TurbOPark (Nygaard)}
wake.expanded: {en: from the expanded radius, es: desde el radio expandido}
assumptions.superposition: {en: Several wakes, es: Varias estelas}
assumptions.rotor: {en: A wake on a rotor, es: Estela sobre un rotor}
assumptions.roughness: {en: "Roughness by sector, from north", es: "Rugosidad por sector, desde el norte"}
superposition.squared: {en: Root of the sum of squares, es: Suma en cuadratura}
superposition.linear: {en: Linear sum, es: Suma lineal}
superposition.strongest: {en: Only the strongest, es: Solo la más intensa}
superposition.chained: {en: Chained, es: Encadenadas}
rotor.area: {en: Speed averaged over the rotor, es: Velocidad promediada en el rotor}
rotor.hub: {en: Speed at the hub, es: Velocidad en el buje}
rotor.zones: {en: Power averaged over zones of the rotor, es: Potencia promediada por zonas del rotor}
method.energy:
  en: >-
    Turbines are solved in upwind order for every direction and speed; a wind rose is spread over 360 directions.
    Wakes follow the ground. Power curves are corrected for air density by the speed scaling of IEC 61400-12-1. A year
    has 8,760 hours.
  es: >-
    Los aerogeneradores se resuelven de barlovento a sotavento para cada dirección y velocidad; una rosa de vientos se
    reparte en 360 direcciones. Las estelas siguen el terreno. Las curvas de potencia se corrigen por densidad según
    IEC 61400-12-1. El año tiene 8760 horas.
method.turbulence:
  en: >-
    Frandsen's effective turbulence, as IEC 61400-1 uses it: a Wöhler exponent of 10, neighbours within 10 diameters,
    and speeds from 0.6 of rated to cut-out. It is a screening figure, not a load assessment. The Danish estimate is
    √(I₀² + (0.15·βv·βl)²); unless it is stated, βl is 3 diameters over the distance to the nearest turbine.
  es: >-
    Turbulencia efectiva de Frandsen, como la usa IEC 61400-1: exponente de Wöhler 10, vecinos a menos de 10 diámetros
    y velocidades desde 0,6 veces la nominal hasta la de corte. Es orientativa y no sustituye a un cálculo de cargas. La
    estimación danesa es √(I₀² + (0,15·βv·βl)²); si no se indica, βl es 3 diámetros entre la distancia al más próximo.
method.noise:
  en: >-
    ISO 9613-2:1996 in eight octave bands, with a point source at each hub, air absorption by ISO 9613-1 and the
    general method for the ground. The ground is taken as flat. There is no screening, meteorological correction or
    margin for uncertainty.
  es: >-
    ISO 9613-2:1996 en ocho bandas de octava, con una fuente puntual en cada buje, absorción atmosférica según
    ISO 9613-1 y el método general para el suelo, que se supone llano. No se aplican apantallamiento, corrección
    meteorológica ni margen de incertidumbre.
method.works:
  en: >-
    Cables form a radial tree. Each has the cheapest conductor that carries its current at rated power and keeps the
    voltage drop. Roads are the shortest tree that joins the turbines to an existing road. Routes go round the zones
    that forbid them, and take no account of slope.
  es: >-
    Los cables forman un árbol radial. Cada tramo lleva el conductor más barato que admite su intensidad a potencia
    nominal y respeta la caída de tensión. Los viales son el árbol más corto que une los aerogeneradores con un vial
    existente. Los trazados rodean las zonas que los prohíben y no consideran la pendiente.
method.finance:
  en: >-
    The investment falls in year 0, and each year's takings at its end. The cost of energy is the discounted cost over
    the discounted net energy. Payback is not discounted. A dash marks a rate of return or a payback that does not
    exist.
  es: >-
    La inversión se imputa al año 0 y los flujos de cada año, a su final. El coste de la energía es el coste descontado
    entre la energía neta descontada. El plazo de recuperación no se descuenta. Una raya indica que la tasa de retorno
    o el plazo no existen.
method.search:
  en: >-
    A genetic algorithm with annealing searched for {aim}, over {generations} generations and {seconds} s. Its result
    was then checked against every limit by a separate calculation. A search does not prove that no better layout
    exists.
  es: >-
    Un algoritmo genético con recocido buscó {aim} durante {generations} generaciones y {seconds} s. Un cálculo aparte
    comprobó después todos los límites. La búsqueda no demuestra que no exista una implantación mejor.
aim.npv: {en: the highest net present value, es: el mayor valor actual neto}
aim.energy: {en: the most energy after wakes, es: la mayor energía tras estelas}
aim.lcoe: {en: the lowest cost of energy, es: el menor coste de la energía}
search.title: {en: Search, es: Búsqueda}
search.chart: {en: The course of the search., es: Evolución de la búsqueda.}
search.time: {en: Time, es: Tiempo}
search.best: {en: Best layout, es: Mejor implantación}
search.mean: {en: Population mean, es: Media de la población}

setting.height_m: {en: "Height of the wind data | {value} m", es: "Altura de los datos de viento | {value} m"}
setting.air_density_kgm3: {en: "Air density | {value} kg/m³", es: "Densidad del aire | {value} kg/m³"}
setting.exponent: {en: "Shear exponent | {value}", es: "Exponente de cizalladura | {value}"}
setting.roughness_m: {en: "Roughness length | {value} m", es: "Longitud de rugosidad | {value} m"}
setting.roughness_class: {en: "Roughness class | {value}", es: "Clase de rugosidad | {value}"}
setting.turbulence_intensity: {en: "Ambient turbulence intensity | {value}", es: "Intensidad de turbulencia ambiente | {value}"}
setting.max_length_diameters: {en: "Wakes end at | {value} rotor diameters", es: "Las estelas terminan a | {value} diámetros de rotor"}
setting.speed_factor: {en: "Speed factor βv | {value}", es: "Factor de velocidad βv | {value}"}
setting.spacing_factor: {en: "Spacing factor βl | {value}", es: "Factor de separación βl | {value}"}
setting.epsilon: {en: "Initial wake width σ/D | {value}", es: "Anchura inicial de estela σ/D | {value}"}
setting.ground_factor: {en: "Ground factor G | {value}", es: "Factor de suelo G | {value}"}
setting.temperature_c: {en: "Temperature | {value} °C", es: "Temperatura | {value} °C"}
setting.humidity_percent: {en: "Relative humidity | {value} %", es: "Humedad relativa | {value} %"}
setting.pressure_pa: {en: "Air pressure | {value} Pa", es: "Presión atmosférica | {value} Pa"}
setting.voltage_kv: {en: "Voltage | {value} kV", es: "Tensión | {value} kV"}
setting.power_factor: {en: "Power factor | {value}", es: "Factor de potencia | {value}"}
setting.trench_cost_per_m: {en: "Trench | {value} {money}/m", es: "Zanja | {value} {money}/m"}
setting.feeder_cost: {en: "Feeder bay | {value} {money}", es: "Celda por circuito | {value} {money}"}
setting.max_voltage_drop_percent: {en: "Largest voltage drop | {value} %", es: "Caída de tensión máxima | {value} %"}
setting.price_per_mwh: {en: "Electricity price | {value} {money}/MWh", es: "Precio de la electricidad | {value} {money}/MWh"}
setting.price_escalation_percent: {en: "Rise of the price | {value} % a year", es: "Subida del precio | {value} % anual"}
setting.cost_escalation_percent: {en: "Rise of running costs | {value} % a year", es: "Subida de los gastos | {value} % anual"}
setting.discount_rate_percent: {en: "Discount rate | {value} % a year", es: "Tasa de descuento | {value} % anual"}
setting.lifetime_years: {en: "Lifetime | {value} years", es: "Vida útil | {value} años"}
setting.turbine_per_kw:
  en: "Turbines without a price of their own | {value} {money}/kW at 300 W/m² and a 100 m hub; more for larger ones"
  es: "Aerogeneradores sin precio propio | {value} {money}/kW con 300 W/m² y buje a 100 m; más si son mayores"
setting.foundation_per_kw: {en: "Foundations | {value} {money}/kW", es: "Cimentaciones | {value} {money}/kW"}
setting.installation_per_kw: {en: "Transport and erection | {value} {money}/kW", es: "Transporte y montaje | {value} {money}/kW"}
setting.road_per_m: {en: "New roads | {value} {money}/m", es: "Viales nuevos | {value} {money}/m"}
setting.substation_fixed: {en: "Substation, fixed part | {value} {money}", es: "Subestación, parte fija | {value} {money}"}
setting.substation_per_mw: {en: "Substation, by capacity | {value} {money}/MW", es: "Subestación, por potencia | {value} {money}/MW"}
setting.grid_line_per_m: {en: "Line to the grid | {value} {money}/m", es: "Línea de evacuación | {value} {money}/m"}
setting.running_per_kw_year: {en: "Running cost, by capacity | {value} {money}/kW a year", es: "Explotación, por potencia | {value} {money}/kW al año"}
setting.running_per_mwh: {en: "Running cost, by energy | {value} {money}/MWh", es: "Explotación, por energía | {value} {money}/MWh"}
setting.min_turbines: {en: "Fewest turbines | {value}", es: "Mínimo de aerogeneradores | {value}"}
setting.max_turbines: {en: "Most turbines | {value}", es: "Máximo de aerogeneradores | {value}"}
setting.min_spacing_diameters: {en: "Least spacing | {value} rotor diameters", es: "Separación mínima | {value} diámetros de rotor"}

notice.boundary: {es: "{turbine} está {distance_m} m fuera de la poligonal."}
notice.zone: {es: "{turbine} está en la zona excluida «{name}»."}
notice.setback: {es: "{turbine} está a {distance_m} m de «{name}», que exige un retranqueo de {needed_m} m."}
notice.spacing: {es: "{first} y {second} distan {distance_m} m y necesitan {needed_m} m."}
notice.substation: {es: "{turbine} está a {distance_m} m de la subestación {substation} y necesita {needed_m} m."}
notice.noise: {es: "El nivel en «{name}» es de {level_dba} dB(A) y supera su límite de {limit_dba} dB(A)."}
notice.too_few_turbines: {es: "El número de aerogeneradores es {count}, menor que el mínimo de {limit}."}
notice.too_many_turbines: {es: "El número de aerogeneradores es {count}, mayor que el máximo de {limit}."}
notice.cable_route: {es: "El cable que sale de {origin} cruza «{name}», que prohíbe los cables."}
notice.road_route: {es: "Un vial nuevo cruza «{name}», que prohíbe los viales."}
notice.cable_crossing: {es: "Los cables que salen de {first} y {second} se cruzan."}
notice.cable_current: {es: "El cable que sale de {turbine} lleva {current_a} A y solo admite {limit_a} A."}
notice.voltage_drop: {es: "La caída de tensión en {turbine} es del {drop_percent} % y supera el límite del {limit_percent} %."}
notice.ct_clamped: {es: "El coeficiente de empuje de «{name}» llega a {ct}. Los valores mayores que 1 se toman como 1."}
notice.ct_estimated: {es: "La curva de empuje de «{name}» es una estimación, no un dato del fabricante."}
notice.sound_estimated: {es: "La potencia acústica de «{name}», {level_dba} dB(A), es una estimación, no un dato del fabricante."}
notice.generic_turbine: {es: "«{name}» es un modelo genérico: su potencia, su empuje y su potencia acústica son estimaciones."}
notice.shear_assumed: {es: "No se indicó la cizalladura; se supone una ley potencial de exponente {exponent}."}
notice.no_wind_height: {es: "El viento no tiene altura, así que todos los bujes reciben el mismo viento."}
notice.frequency_scaled: {es: "Las frecuencias de los sectores suman {total} y se han ajustado al 100 %."}
notice.slope: {es: "El terreno en {turbine} tiene una pendiente del {slope_percent} %, superior al límite del {limit_percent} %."}
notice.neighbour_spacing: {es: "{turbine} está a {distance_m} m de un aerogenerador de «{name}» y necesita {needed_m} m."}
notice.turbulence: {es: "La turbulencia en {turbine} es el {percent} % de la que admite su clase, {limit}, a {speed_ms} m/s."}
notice.no_speed_up: {es: "Hay terreno pero no malla de recurso, así que no se modela la aceleración del viento sobre las lomas."}
notice.flat_noise: {es: "El ruido se calcula como si el suelo fuese llano."}
notice.slope_unknown: {es: "Hay un límite de pendiente pero no hay terreno, así que no se aplica."}
notice.crs_assumed: {es: "{file} no indica su sistema de coordenadas. Se ha leído como {crs}: compruébelo en el mapa."}
notice.power_estimated: {es: "La curva de potencia de «{name}» es una estimación, no un dato del fabricante."}
notice.power_fitted: {es: "La curva de potencia de «{name}» se ha ajustado a datos de operación y se prolonga hasta 25 m/s."}
notice.odd_power: {es: "A 8 m/s, «{name}» extrae el {percent} % de la potencia del viento. Revise su rotor y su unidad de potencia."}
notice.turbulence_assumed: {es: "No se indicó la turbulencia ambiente; se supone un {percent} %."}
notice.turbulence_over_class: {es: "Aerogeneradores con más turbulencia de la que admite su clase: {count}."}
notice.neighbour_type_assumed: {es: "Los aerogeneradores de «{name}» no tienen modelo; se suponen «{type}»."}
notice.off_wind_grid: {es: "Estos aerogeneradores quedan fuera de la malla de recurso y reciben el viento de su borde: {labels}."}
notice.wind_grid_gap: {es: "La malla de recurso no cubre el {percent} % del emplazamiento. La búsqueda excluye ese suelo."}
notice.rows_dropped: {es: "De {rows} registros se omiten: {missing} sin dato, {stuck} con el sensor bloqueado y {excluded} excluidos."}
notice.low_coverage: {es: "La serie de viento solo cubre el {percent} % de su periodo."}
notice.short_series: {es: "La serie de viento dura {days} días y puede omitir una estación. Corríjala a largo plazo."}
notice.no_long_term: {es: "La serie de viento dura {days} días y no está corregida a largo plazo. Otros años pueden diferir."}
notice.repeated_stamps: {es: "Hay {count} marcas de tiempo repetidas, como en un cambio de hora. Se usan todos sus registros."}
notice.untimed_rows: {es: "Se han omitido {count} registros cuya fecha no se puede leer."}
notice.day_first: {es: "Las fechas se han leído con el día primero, pues solo así son seguidas. Si no es así, indique `dates`."}
notice.month_first: {es: "Las fechas se han leído con el mes primero, pues solo así son seguidas. Si no es así, indique `dates`."}
notice.pooled: {es: "El archivo contiene {count} aerogeneradores o sensores, cuyos registros se han reunido."}
notice.weak_correlation: {es: "La corrección a largo plazo es débil: R² es {r_squared}, con {days} días."}
notice.density_differs: {es: "La densidad del aire en la torre es de {measured} kg/m³, pero el estudio usa {used} kg/m³."}
notice.fit_differs: {es: "La energía de los ajustes de Weibull difiere un {percent} % de la del histograma medido."}
notice.atlas_flat: {es: "Un atlas eólico da el viento sobre suelo llano con una rugosidad de {roughness_m} m, sin el efecto del relieve."}
notice.atlas_far: {es: "El punto del atlas eólico está a {distance_km} km del emplazamiento."}
notice.terrain_gap: {es: "El archivo del terreno no tiene datos en el {percent} % del emplazamiento."}
notice.far_feature: {es: "«{name}» está a {distance_km} km del emplazamiento. Revise sus coordenadas y su orden."}
notice.no_roads: {es: "No se indicó ningún vial existente, así que no se incluye el coste del acceso."}
notice.no_power_line: {es: "No se indicó ninguna línea eléctrica, así que no se incluye el coste de la evacuación."}
notice.network_redesigned: {es: "La red guardada en el estudio no corresponde a su implantación, y se ha diseñado otra."}
notice.negative_npv: {es: "Con este precio y estos costes, el parque no alcanza su tasa de descuento."}
notice.no_turbines: {es: "La implantación no tiene aerogeneradores."}
