# What is wrong in a study. Its keys stay in English, as they are written.
- en: Did you mean "{choice}"?
  es: ¿Quería decir «{choice}»?
- en: 'The choices are: {choices}.'
  es: 'Las opciones son: {choices}.'
- en: unknown key "{key}". {+hint}
  es: clave desconocida «{key}». {hint}
- en: this key is required
  es: esta clave es obligatoria
- en: should be a set of keys and values
  es: debe ser un conjunto de claves y valores
- en: … and {#count} more
  es: … y {count} más
- en: must be one line of text, without control characters
  es: debe ser una sola línea de texto, sin caracteres de control
- en: 'flicker: a study in local metres needs `latitude_deg`, to know where the sun is.'
  es: 'flicker: un estudio en metros locales necesita `latitude_deg` para saber dónde está el sol.'
- en: Shadow flicker needs the site's latitude. Give `flicker.latitude_deg`.
  es: El parpadeo de sombras necesita la latitud del emplazamiento. Indique `flicker.latitude_deg`.
- en: A layout holds at most {#count} turbines, and so do its neighbours together.
  es: Una implantación admite como máximo {count} aerogeneradores, y lo mismo sus parques vecinos en conjunto.
- en: this Cierzo reads studies of version {known}, not {given}. A newer one may read it
  es: este Cierzo lee estudios de la versión {known}, no de la {given}. Puede que uno más reciente lo lea
- en: 'layout[{index}]: say which turbine stands here, as the study has not just one type'
  es: 'layout[{index}]: indique qué aerogenerador va aquí, pues el estudio no tiene un único modelo'
- en: 'layout[{index}]: "{name}" is not in turbines. {+hint}'
  es: 'layout[{index}]: «{name}» no está en turbines. {hint}'
- en: 'site.neighbours: "{name}" is not in turbines. {+hint}'
  es: 'site.neighbours: «{name}» no está en turbines. {hint}'
- en: a collection must hold only points, only lines or only polygons
  es: una colección debe contener solo puntos, solo líneas o solo polígonos
- en: the coordinates of a {type} are {pattern}, with enough points to draw it
  es: las coordenadas de un {type} son {pattern}, con puntos suficientes para dibujarlo
- en: the coordinates must be finite numbers on the earth, and not be empty
  es: las coordenadas deben ser números finitos sobre la Tierra, y no estar vacías
- en: has {#count} vertices, over the limit of {#limit}. Simplify it
  es: tiene {count} vértices y supera el límite de {limit}. Simplifique la geometría
- en: '"{@name}" is a polygon that encloses no area. Draw it again or remove it.'
  es: «{name}» es un polígono que no encierra ninguna superficie. Vuelva a dibujarlo o elimínelo.
- en: it must be a polygon that encloses some area.
  es: debe ser un polígono que encierre alguna superficie.
- en: '"{@name}": a neighbouring farm is given as points, one for each turbine.'
  es: '«{name}»: un parque vecino se indica con puntos, uno por aerogenerador.'
- en: '"{@name}": a viewpoint is one point.'
  es: '«{name}»: un mirador es un solo punto.'
- en: '"{@name}": candidate sites are given as points.'
  es: '«{name}»: las posiciones candidatas se indican con puntos.'
- en: turbine "{name}"
  es: aerogenerador «{name}»
- en: 'turbine "{name}": on a hub at {#height} m, a rotor of {#diameter} m would touch the ground.'
  es: 'aerogenerador «{name}»: con el buje a {height} m, un rotor de {diameter} m tocaría el suelo.'
- en: 'turbine "{name}": its mode "{mode}" is louder or more powerful than it usually is.'
  es: 'aerogenerador «{name}»: su modo «{mode}» es más ruidoso o más potente que el normal.'
- en: two rows are for the same size, {#size}
  es: hay dos filas para el mismo tamaño, {size}
- en: the cap ({#cap}) is below the floor ({#floor})
  es: el techo ({cap}) es menor que el suelo ({floor})
- en: give one kind of price, not {+kinds}
  es: indique un solo tipo de precio, no {kinds}
- en: the loan runs for {#years} years, longer than the farm's life of {#life}
  es: el préstamo dura {years} años, más que los {life} de vida útil del parque
- en: there is no rule "{name}". {+hint}
  es: no existe la norma «{name}». {hint}
- en: '"{@name}": its rule is relative to the background. Give its background level.'
  es: '«{name}»: su norma es relativa al ruido de fondo. Indique su nivel de fondo.'
- en: '"{@name}": it has {#levels} background levels, but its rule has {#speeds} wind speeds.'
  es: '«{name}»: tiene {levels} niveles de fondo, pero su norma tiene {speeds} velocidades de viento.'
- en: '{key} needs one level, or one for each of speeds_ms'
  es: '{key} necesita un nivel, o uno por cada valor de speeds_ms'
- en: a rule needs at least one limit
  es: una norma necesita al menos un límite
- en: elites ({#elites}) must be fewer than the population ({#population})
  es: la élite ({elites}) debe ser menor que la población ({population})
- en: min_turbines ({#least}) is above max_turbines ({#most})
  es: min_turbines ({least}) es mayor que max_turbines ({most})
- en: min_spacing_along_diameters ({#spacing}) is below min_spacing_diameters
  es: min_spacing_along_diameters ({spacing}) es menor que min_spacing_diameters
- en: is one total, or eight octave bands from 63 Hz to 8 kHz
  es: es un total, u ocho bandas de octava de 63 Hz a 8 kHz
- en: a mode needs max_power_kw, or speed_ms and power_kw
  es: un modo necesita max_power_kw, o bien speed_ms y power_kw
- en: power_kw and ct need one value for each of speed_ms, which lists no speed twice
  es: power_kw y ct necesitan un valor por cada uno de speed_ms, que no puede repetir velocidades
- en: give either file or catalogue
  es: indique file o catalogue, no ambos
- en: the catalogue has no "{name}". {+hint}
  es: el catálogo no tiene «{name}». {hint}
- en: needs rotor_diameter_m, with speed_ms and power_kw or with rated_kw; or else a file
  es: necesita rotor_diameter_m, con speed_ms y power_kw o con rated_kw; o bien un archivo
- en: a curve needs both speed_ms and power_kw
  es: una curva necesita tanto speed_ms como power_kw
- en: two modes have the same name
  es: hay dos modos con el mismo nombre
- en: speed_ms has {#speeds} values, but {key} has {#count}
  es: speed_ms tiene {speeds} valores, pero {key} tiene {count}
- en: speed_ms lists a speed twice
  es: speed_ms repite una velocidad
- en: power_kw is never above 0
  es: power_kw nunca es mayor que 0
- en: '{key} belongs to {models}, not to {model}'
  es: '{key} corresponde a {models}, no a {model}'
- en: give either k or roughness_m
  es: indique k o roughness_m, no ambos
- en: larsen takes its wake at the hub, or by zones
  es: larsen toma su estela en el buje o por zonas
- en: frequency has {#sectors} values, but {key} has {#count}
  es: frequency tiene {sectors} valores, pero {key} tiene {count}
- en: every frequency is 0
  es: todas las frecuencias son 0
- en: sector {#sector} has wind, so it needs a Weibull A from 0.1 m/s and a k from 0.5
  es: el sector {sector} tiene viento, así que necesita una A de Weibull de al menos 0,1 m/s y una k de al menos
    0,5
- en: the {#count} directions must be {#step}° apart, with north listed once
  es: las {count} direcciones deben distar {step}° entre sí, con el norte una sola vez
- en: probability needs {#rows} rows (directions) of {#columns} values (speeds)
  es: probability necesita {rows} filas (direcciones) de {columns} valores (velocidades)
- en: the probabilities add up to {#total}. They are fractions of the year, at most 1 in all
  es: las probabilidades suman {total}. Son fracciones del año, y no pueden sumar más de 1
- en: give one of exponent, roughness_m, roughness_class and file
  es: 'indique solo uno de estos: exponent, roughness_m, roughness_class o file'
- en: roughness_m needs a value, and roughness_class runs from 0 to 4 in halves
  es: roughness_m necesita un valor, y roughness_class va de 0 a 4 en pasos de 0,5
- en: give exactly one of sectors, cases and file
  es: 'indique uno, y solo uno, de estos: sectors, cases o file'
- en: shear needs height_m, the height at which the wind is given
  es: la cizalladura necesita height_m, la altura a la que se da el viento
- en: long_term needs a file
  es: long_term necesita un archivo
- en: two cables have the same name
  es: hay dos cables con el mismo nombre
