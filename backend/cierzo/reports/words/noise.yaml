# Noise.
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
