# An operating plant.
plant.title: {en: Operation and curtailed energy, es: Operación y energía no generada por limitaciones}
plant.lead:
  en: "A plant of {mw} MW, from {first} to {last}. The error is the theoretical model's mean absolute error, as a share of that rating."
  es: "Parque de {mw} MW, del {first} al {last}. El error es el error absoluto medio del modelo teórico, respecto a esa potencia."
plant.curtailed: {en: Curtailed, es: Limitada}
plant.share: {en: Of the possible energy, es: De la energía posible}
plant.delivered: {en: Delivered, es: Entregada}
plant.error: {en: Error of the model, es: Error del modelo}
plant.total: {en: Total, es: Total}
plant.month: {en: Month, es: Mes}
plant.events: {en: Events, es: Episodios}
plant.hours: {en: Restricted, es: Con consigna}
plant.unknown: {en: No data, es: Sin datos}
plant.start: {en: Start, es: Inicio}
plant.setpoint: {en: Set-point, es: Consigna}
plant.factor: {en: Factor, es: Factor}
plant.power: {en: Power, es: Potencia}
plant.measured: {en: Measured, es: Medida}
plant.empirical: {en: Empirical model, es: Modelo empírico}
plant.theoretical: {en: Theoretical model, es: Modelo teórico}
plant.binned: {en: Plain binned power curve, es: Curva de potencia simple por intervalos}
plant.station: {en: Station, es: Estación}
plant.by_month: {en: By month, es: Por meses}
plant.by_month.chart: {en: Energy lost to set-points in each month., es: Energía perdida por las consignas en cada mes.}
plant.by_event: {en: By event, es: Por episodios}
plant.no_events: {en: The series holds no curtailment., es: La serie no contiene limitaciones.}
plant.largest:
  en: "The hours round the largest event, in which {mwh} MWh were lost."
  es: "Las horas en torno al mayor episodio, en el que se perdieron {mwh} MWh."
plant.first_events:
  en: "These are the first {count} of {all} events. events.csv lists them all."
  es: "Son los primeros {count} de {all} episodios. events.csv los recoge todos."

plant.data: {en: The data, es: Los datos}
plant.rows: {en: Rows, es: Filas}
plant.counts:
  en: "{rows}. Left out: {untimed_rows} with no time, {repeated_rows} repeated, and {impossible_values} impossible values."
  es: "{rows}. Se descartan {untimed_rows} sin hora, {repeated_rows} repetidas y {impossible_values} valores imposibles."
plant.column.power: {en: Column of power, es: Columna de potencia}
plant.column.speed: {en: Column of wind speed, es: Columna de velocidad}
plant.column.direction: {en: Column of direction, es: Columna de dirección}
plant.column.temperature: {en: Column of temperature, es: Columna de temperatura}
plant.column.pressure: {en: Column of pressure, es: Columna de presión}
plant.column.humidity: {en: Column of humidity, es: Columna de humedad}
plant.column.available: {en: Column of availability, es: Columna de disponibilidad}
plant.column.setpoint: {en: Column of the set-point, es: Columna de consigna}
plant.column.curtailed: {en: Column that marks curtailment, es: Columna que marca las limitaciones}
plant.turbines: {en: Turbines, es: Aerogeneradores}
plant.nacelle: {en: "The nacelle of {name}", es: "La góndola de {name}"}
plant.availability: {en: Mean availability, es: Disponibilidad media}
plant.steps: {en: "Steps of {minutes} minutes", es: "Periodos de {minutes} minutos"}
plant.number: {en: Number, es: Número}
plant.part: {en: Share, es: Proporción}
plant.steps.free: {en: Running free, es: En marcha libre}
plant.steps.not_logged: {en: Not logged, es: Sin registro}
plant.steps.no_power: {en: No power reading, es: Sin medida de potencia}
plant.steps.no_wind: {en: No wind speed or direction, es: Sin velocidad o dirección}
plant.steps.stuck: {en: Stuck anemometer or vane, es: Anemómetro o veleta atascados}
plant.steps.curtailed: {en: Under a set-point, es: Con consigna}
plant.steps.no_availability: {en: Availability unknown, es: Disponibilidad desconocida}
plant.steps.unavailable: {en: Under half of the turbines available, es: Menos de la mitad de las máquinas disponibles}
plant.steps.all: {en: The whole period, es: Todo el periodo}

plant.check: {en: Measured against modelled power, es: Potencia medida y modelada}
plant.no_check:
  en: There were too few steps of free running to try the models on.
  es: No hubo bastantes periodos de marcha libre para probar los modelos.
plant.held_back.alternate_months:
  en: Every second month was held back, and predicted by models fitted to the others.
  es: Se reservó un mes de cada dos, y se predijo con modelos ajustados a los demás.
plant.held_back.last_fifth:
  en: The last fifth of the series was held back, and predicted by models fitted to the rest.
  es: Se reservó la última quinta parte de la serie, y se predijo con modelos ajustados al resto.
plant.held_back.later_months:
  en: >-
    Each month after the first calibration was predicted by models fitted to up to twelve months before it. The first
    calibration also settles its own months.
  es: >-
    Cada mes posterior a la primera calibración se predijo con modelos ajustados a un máximo de doce meses anteriores. La
    primera calibración liquida también sus propios meses.
plant.held_back.none:
  en: The model was fitted beforehand, perhaps to a part of this series.
  es: El modelo se ajustó de antemano, quizá a una parte de esta serie.
plant.check.lead:
  en: >-
    The errors are a share of the rating, over the {steps} free-running steps ({percent} %) for which the empirical
    model has an answer.
  es: >-
    Los errores se refieren a la potencia nominal, en los {steps} periodos de marcha libre ({percent} %) para los que el
    modelo empírico tiene respuesta.
plant.check.chart: {en: A sample of those steps., es: Una muestra de esos periodos.}
plant.mean_absolute: {en: Mean absolute error, es: Error absoluto medio}
plant.root_mean_square: {en: Root mean square, es: Error cuadrático medio}
plant.bias: {en: Bias, es: Sesgo}

plant.empirical.how:
  en: >-
    The plant's power, divided by its availability, is fitted to the station's wind power, ½ρv³, in 72 sectors and in bins
    of 2 m/s. The tenth of the samples that lies furthest from a first fit is left out.
  es: >-
    La potencia del parque, dividida por su disponibilidad, se ajusta a la potencia del viento en la estación, ½ρv³, en 72
    sectores y en intervalos de 2 m/s. Se descarta la décima parte de las muestras que más se aleja de un primer ajuste.
plant.validity: {en: Where the empirical model is valid., es: Dónde es válido el modelo empírico.}
plant.samples: {en: Samples, es: Muestras}
plant.too_few: {en: "Under {count} samples: no answer", es: "Menos de {count} muestras: sin respuesta"}
plant.theoretical.how:
  en: >-
    Wind power is marched downwind over a grid. Each turbine takes its share out, and the wake mixes with the air beside
    and above it. The free wind is the one in which the station would read what it did. The parameters are fitted to the
    empirical model's valid bins.
  es: >-
    La potencia del viento se propaga por una malla. Cada aerogenerador extrae su parte, y la estela se mezcla con el aire
    de los lados y de encima. El viento libre es aquel con el que la estación marcaría lo que marcó. Los parámetros se
    ajustan a los intervalos válidos del modelo empírico.
plant.fitted_to: {en: Fitted to, es: Ajustado a}
plant.gamma_atmosphere: {en: Vertical, es: Vertical}
plant.alpha_terrain: {en: Sideways, es: Lateral}
plant.extraction: {en: Extraction, es: Extracción}
plant.station_factor: {en: Station, es: Estación}
plant.loss_percent: {en: Loss, es: Pérdidas}
plant.turbine_factors:
  en: "Each turbine's wind power over the free wind's, in the last calibration: {factors}."
  es: "Potencia del viento en cada aerogenerador respecto al viento libre, en la última calibración: {factors}."
plant.flow:
  en: "The calibrated flow field in the commonest wind, from {direction}°, at {speed} m/s."
  es: "El campo de viento calibrado con la dirección más frecuente, {direction}°, a {speed} m/s."
plant.curves: {en: Fitted power curves, es: Curvas de potencia ajustadas}
plant.curves.how:
  en: >-
    A type with no maker's curve gives Cp·½ρAv³ − P0, up to its rating. That is smoothed over ±1 m/s, and over gusts whose
    spread is a fitted share of the speed.
  es: >-
    Un tipo sin curva del fabricante da Cp·½ρAv³ − P0, hasta su potencia nominal. Se suaviza en ±1 m/s, y sobre ráfagas cuya
    dispersión es una fracción ajustada de la velocidad.
plant.gustiness: {en: Gustiness, es: Intensidad de las ráfagas}
plant.curves.chart: {en: At 1.225 kg/m³., es: "A 1,225 kg/m³."}
plant.method: {en: How the energy is settled, es: Cómo se liquida la energía}
plant.method.how:
  en: >-
    An event is an unbroken spell under a set-point. In each step the theoretical model infers the free wind with the
    set-point in force, since a plant that is held back also casts less wake on its station. Its power in that wind with no
    set-point, times the availability and the short-term factor, less the delivered power, is what was lost. The factor is
    delivered over modelled energy in the last 24 hours of free running, or in longer if those were calm. Nothing is
    counted while neither the model nor the meter reaches the set-point. The method follows Soubes, Palacio and Chaer,
    "Modelo de central de generación eólica", ADME, 2015.
  es: >-
    Un episodio es un tramo ininterrumpido con consigna. En cada periodo, el modelo teórico deduce el viento libre con la
    consigna vigente, ya que un parque limitado también proyecta menos estela sobre su estación. Su potencia con ese viento y
    sin consigna, por la disponibilidad y el factor de corto plazo, menos la entregada, es lo que se perdió. El factor es la
    energía entregada entre la modelada en las últimas 24 horas de marcha libre, o en más si fueron de calma. No se cuenta
    nada mientras ni el modelo ni el contador alcancen la consigna. El método sigue a Soubes, Palacio y Chaer, «Modelo de
    central de generación eólica», ADME, 2015.

notice.no_availability:
  es: La serie no indica cuántos aerogeneradores estaban disponibles, así que se suponen todos.
notice.marked_curtailment:
  es: >-
    La serie no tiene consigna. Mientras «{column}» es mayor que 0, la potencia entregada hace sus veces. No se usa la
    energía que pueda indicar esa columna.
notice.nacelle_by_order:
  es: La estación, {turbine}, se toma por «{name}» según el orden de los nombres. Compruebe que es así.
notice.no_setpoint:
  es: La serie no tiene consigna, así que se supone que el parque marchó siempre libre.
notice.no_temperature:
  es: La serie no tiene temperatura, así que la densidad del aire se supone constante.
notice.plant_limit:
  es: El límite propio del parque es de {limit_kw} kW. La energía que se pierde por él no cuenta como limitada.
notice.poor_model:
  es: El modelo se desvía de media un {percent} % de la potencia nominal. Revise la estación, la implantación y los relojes.
notice.unsettled:
  es: Durante {hours} horas con consigna faltan datos de viento o de potencia. No se liquida nada por ellas.
notice.odd_factor:
  es: "Episodios cuyo factor de corto plazo se aparta de 1 más de un quinto: {count}. Revise el día anterior a cada uno."
