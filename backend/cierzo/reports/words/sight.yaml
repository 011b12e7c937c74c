# Shadow flicker and visibility.
flicker.title: {en: Shadow flicker, es: Parpadeo de sombras}
flicker.no_latitude:
  en: "Not assessed: the study is in local metres and gives no latitude, so the sun's path is unknown."
  es: "No se evalúa: el estudio está en metros locales y no indica la latitud, así que se desconoce el recorrido del sol."
flicker.nobody:
  en: The study has no dwellings, so only the map is given.
  es: El estudio no tiene viviendas, así que solo se da el mapa.
flicker.within:
  en: "No dwelling has over {hours} hours a year or {minutes} minutes a day."
  es: "Ninguna vivienda supera las {hours} horas al año ni los {minutes} minutos al día."
flicker.over:
  en: "Dwellings with over {hours} hours a year or {minutes} minutes a day: {over} of {count}."
  es: "Viviendas que superan las {hours} horas al año o los {minutes} minutos al día: {over} de {count}."
flicker.report:
  en: "The study reports these figures, and does not limit them."
  es: "El estudio informa de estas cifras, sin limitarlas."
flicker.limit:
  en: The study makes them a limit on the layout.
  es: El estudio las impone como límite a la implantación.
flicker.shutdown:
  en: >-
    That is before any stop, as are the map and the table. Turbines are stopped so that every dwelling ends within both
    limits, which costs {loss} % of the energy if the weather calls for {sunshine} % of the stops.
  es: >-
    Eso es antes de toda parada, como el mapa y la tabla. Los aerogeneradores se paran para que toda vivienda cumpla
    ambos límites, lo que cuesta un {loss} % de la energía si el tiempo exige el {sunshine} % de las paradas.
flicker.lead:
  en: >-
    This is the worst case, minute by minute: the sun always shines, every rotor turns and faces it, and nothing screens
    a window {height} m above the ground. The sun counts above {sun}°, and shadows reach up to {reach} m. Other farms
    are left out.
  es: >-
    Es el caso más desfavorable, minuto a minuto: siempre hace sol, cada rotor gira y lo encara, y nada tapa una ventana
    a {height} m del suelo. El sol cuenta por encima de {sun}° y las sombras alcanzan hasta {reach} m. No se incluyen
    otros parques.
flicker.map:
  en: "Hours of shadow flicker a year, in the worst case."
  es: "Horas de parpadeo al año, en el caso más desfavorable."
flicker.unit: {en: Hours a year, es: Horas al año}
flicker.limit_line: {en: "{hours} h a year", es: "{hours} h al año"}
flicker.year: {en: In a year, es: En un año}
flicker.day: {en: On the worst day, es: El peor día}
flicker.days: {en: Days, es: Días}
flicker.hour: {en: Hour, es: Hora}
flicker.months: {en: J F M A M J J A S O N D, es: E F M A M J J A S O N D}
flicker.calendars:
  en: "When each turbine shades the most affected dwellings, in UTC{offset} with no summer time."
  es: "Cuándo sombrea cada aerogenerador las viviendas más afectadas, en UTC{offset} sin horario de verano."
flicker.stopped: {en: "Stopped in a year, in the worst case", es: "Parado al año, en el caso más desfavorable"}
sight.title: {en: Visibility, es: Visibilidad}
sight.no_terrain:
  en: "Not assessed: the study has neither terrain nor viewpoints."
  es: "No se evalúa: el estudio no tiene modelo del terreno ni miradores."
sight.tip:
  en: A turbine counts as seen if the tip of its highest blade is.
  es: Un aerogenerador se considera visible si se ve la punta de su pala más alta.
sight.hub: {en: A turbine counts as seen if its hub is., es: Un aerogenerador se considera visible si se ve su buje.}
sight.lead:
  en: >-
    Lines of sight run over the bare terrain, with the earth's curvature and usual refraction. Trees, buildings and haze
    hide nothing.
  es: >-
    Las visuales van sobre el terreno desnudo, con la curvatura terrestre y la refracción habitual. Árboles, edificios y
    bruma no ocultan nada.
sight.map:
  en: The number of turbines seen from 1.7 m above the ground.
  es: "Número de aerogeneradores visibles a 1,7 m del suelo."
sight.seen: {en: Turbines seen, es: Aerogeneradores visibles}
sight.viewpoint: {en: Viewpoint, es: Mirador}
sight.nearest: {en: The nearest, es: El más cercano}
sight.oblique:
  en: "The farm and its boundary from the air, seen from the {side}. Terrain and turbines are to the same scale."
  es: "El parque y su poligonal desde el aire, vistos desde el {side}. Terreno y aerogeneradores están a la misma escala."
sight.from_south: {en: south, es: sur}
sight.from_west: {en: west, es: oeste}
