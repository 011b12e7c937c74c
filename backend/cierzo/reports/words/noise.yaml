# Noise.
noise.title: {en: Noise, es: Ruido}
noise.nobody: {en: "The study has no dwellings, so no noise limit was checked.", es: "El estudio no tiene viviendas, por lo que no se ha comprobado ningún límite de ruido."}
noise.within: {en: Every receptor is within its limit., es: Todos los receptores cumplen su límite.}
noise.over: {en: "Receptors over their limit: {over} of {count}.", es: "Receptores que superan su límite: {over} de {count}."}
noise.lead:
  en: >-
    Every turbine is at its stated sound power, and every listener downwind. A village is judged at its loudest place.
  es: >-
    Cada aerogenerador está a su potencia acústica declarada y cada receptor, a sotavento. Una población se evalúa en su
    punto más expuesto.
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
term.divergence: {en: Spread, es: Diverg.}
term.air: {en: Air, es: Aire}
term.ground: {en: Ground, es: Suelo}
term.screening: {en: Screening, es: Pantalla}
term.other: {en: Other, es: Otros}
ground.general: {en: General method, es: Método general}
ground.alternative: {en: Alternative method, es: Método alternativo}
procedure.iso: {en: "ISO 9613-2:1996", es: "ISO 9613-2:1996"}
procedure.german_interim:
  en: "German interim procedure: a ground term of −3 dB"
  es: "Procedimiento provisional alemán: término de suelo de −3 dB"
procedure.uk_good_practice:
  en: "UK good practice: LA90, at most 2 dB of screening, more across valleys"
  es: "Buenas prácticas británicas: LA90, hasta 2 dB de pantalla, más nivel sobre valles"
