# Wind, turbines, energy and turbulence.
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
wind.at_height: {en: "at {height} m above the ground", es: "a {height} m sobre el suelo"}
wind.at_hub: {en: at hub height, es: a la altura del buje}
wind.roses: {en: "The wind, by the direction that it comes from.", es: El viento según su dirección de procedencia.}
wind.from: {en: From, es: Procedencia}
wind.frequency: {en: Frequency, es: Frecuencia}
wind.mean_speed: {en: Mean speed, es: Velocidad media}
wind.speed: {en: Wind speed, es: Velocidad del viento}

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
loss.flicker: {en: Flicker stops, es: Paradas por sombra}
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
loss.noise_modes: {en: Quiet modes, es: Modos silenciosos}
