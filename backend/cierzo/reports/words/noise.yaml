# Noise.
noise.title: {en: Noise, es: Ruido}
noise.nobody: {en: "The study has no dwellings, so no noise limit was checked.", es: "El estudio no tiene viviendas, por lo que no se ha comprobado ningún límite de ruido."}
noise.within: {en: Every receptor is within its limit., es: Todos los receptores cumplen su límite.}
noise.over: {en: "Receptors over their limit: {over} of {count}.", es: "Receptores que superan su límite: {over} de {count}."}
noise.lead:
  en: >-
    Every listener is downwind. Each receptor is given at its loudest place, in the period and wind that leave it the
    least margin.
  es: >-
    Cada receptor está a sotavento. Se da en su punto más expuesto, en el periodo y con el viento que le dejan menos
    margen.
noise.map: {en: "Sound pressure level at {height} m above the ground.", es: "Nivel de presión sonora a {height} m sobre el suelo."}
noise.receptor: {en: Receptor, es: Receptor}
noise.height: {en: Height, es: Altura}
noise.level: {en: Level, es: Nivel}
noise.limit: {en: Limit, es: Límite}
noise.margin: {en: Margin, es: Margen}
noise.alone: {en: Levels are those of the farm alone., es: Los niveles son los del parque solo.}
noise.with_others:
  en: Levels include the turbines of other farms.
  es: Los niveles incluyen los aerogeneradores de otros parques.
noise.la90:
  en: "Levels are LA90, taken as 2 dB under LAeq."
  es: "Los niveles son LA90, tomados 2 dB por debajo del LAeq."
noise.existing: {en: Other farms, es: Otros parques}
noise.distance: {en: Distance, es: Distancia}
noise.paths:
  en: "The loudest turbines at “{name}”, which has the least margin, and what each term takes from their sound."
  es: "Los aerogeneradores que más se oyen en «{name}», que tiene el menor margen, y lo que resta cada término."
noise.procedure: {en: Procedure, es: Procedimiento}
noise.screened: {en: By the terrain, es: Por el terreno}
noise.unscreened: {en: Not counted, es: No se considera}
term.divergence: {en: Spreading, es: Diverg.}
term.air: {en: Air, es: Aire}
term.ground: {en: Ground, es: Suelo}
term.screening: {en: Screening, es: Pantalla}
term.other: {en: Corrections, es: Correcc.}
ground.general: {en: General method, es: Método general}
ground.alternative: {en: Alternative method, es: Método alternativo}
procedure.iso: {en: "ISO 9613-2:1996", es: "ISO 9613-2:1996"}
procedure.german_interim:
  en: "German interim procedure: a ground term of −3 dB"
  es: "Procedimiento provisional alemán: término de suelo de −3 dB"
procedure.uk_good_practice:
  en: "UK good practice: LA90, at most 2 dB of screening, more across valleys"
  es: "Buenas prácticas británicas: LA90, hasta 2 dB de pantalla, más nivel sobre valles"
noise.night_map:
  en: "Sound pressure level at {height} m above the ground, in the night's modes."
  es: "Nivel de presión sonora a {height} m sobre el suelo, con los modos nocturnos."
noise.when: {en: When, es: Cuándo}
noise.worth: {en: "1 dB more", es: "1 dB más"}
noise.binding:
  en: "These limits bind, with under 0.1 dB of margin: {ids}."
  es: "Estos límites condicionan, con menos de 0,1 dB de margen: {ids}."
noise.none_binds: {en: No limit binds., es: Ningún límite condiciona.}
noise.worth_note:
  en: >-
    The last column estimates the net present value that a limit 1 dB higher would add, by other modes and, after a
    search, by moving and adding turbines. A new layout could gain more.
  es: >-
    La última columna estima el valor actual neto que añadiría un límite 1 dB mayor, con otros modos y, tras una
    búsqueda, moviendo y añadiendo aerogeneradores. Una implantación nueva podría ganar más.
noise.usual: {en: usual, es: normal}
noise.schedule: {en: Quiet modes, es: Modos silenciosos}
noise.schedule_lead:
  en: >-
    These turbines run in reduced-noise modes, which costs {loss} % of the energy. The day is from 7 to 19 h, and the
    night from 23 to 7 h.
  es: >-
    Estos aerogeneradores funcionan en modos de ruido reducido, lo que cuesta un {loss} % de la energía. El día va de 7
    a 19 h y la noche, de 23 a 7 h.
period.day: {en: Day, es: Día}
period.evening: {en: Evening, es: Tarde}
period.night: {en: Night, es: Noche}
period.lden: {en: Lden, es: Lden}
period.ldn: {en: Ldn, es: Ldn}
rule.name: {en: Rule, es: Norma}
rule.yes: {en: Applies, es: Sí}
rule.source: {en: Source, es: Origen}
rule.speeds_ms: {en: "Wind speeds at 10 m, m/s", es: "Velocidades a 10 m, m/s"}
rule.day_dba: {en: "By day, dB(A)", es: "De día, dB(A)"}
rule.evening_dba: {en: "In the evening, dB(A)", es: "Por la tarde, dB(A)"}
rule.night_dba: {en: "At night, dB(A)", es: "De noche, dB(A)"}
rule.lden_dba: {en: "Lden, dB(A)", es: "Lden, dB(A)"}
rule.ldn_dba: {en: "Ldn, dB(A)", es: "Ldn, dB(A)"}
rule.above_day_db: {en: "Or over the background, dB", es: "O sobre el ruido de fondo, dB"}
rule.above_night_db: {en: "Likewise at night, dB", es: "Ídem de noche, dB"}
rule.of_total: {en: On turbines and background together, es: Sobre aerogeneradores y fondo juntos}
rule.la90: {en: On LA90, es: Sobre LA90}
rule.is_screening: {en: Only a screening, es: Solo orientativa}
noise.background: {en: Background, es: Fondo}
noise.mode: {en: Mode, es: Modo}
noise.mixed:
  en: "Levels marked LA90 are taken as 2 dB under LAeq, so they differ by that from the others on the map."
  es: "Los niveles marcados LA90 se toman 2 dB por debajo del LAeq, y en eso difieren de los demás en el mapa."
noise.raster: {en: Raster of limits, es: Ráster de límites}
noise.excess: {en: "Over (+) or under the limit, dB", es: "Sobre (+) o bajo el límite, dB"}
noise.excess_map:
  en: The level less the limit, wherever there is one, in the period and wind with the least margin. Red is over it.
  es: El nivel menos el límite, allí donde lo hay, en el periodo y con el viento de menor margen. El rojo lo supera.
