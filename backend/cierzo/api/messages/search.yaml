# Why a search cannot start, or finds no layout.
- en: No compliant layout was found. {+reason}
  es: No se ha encontrado ninguna implantación que cumpla los límites. {reason}
- en: The study has no turbines in its layout. Optimise it, or list them under `layout`.
  es: La implantación del estudio no tiene aerogeneradores. Optimícela o indíquelos en `layout`.
- en: 'search.method: milp takes at most {#most} sites, and this study needs {#needed}. Give fewer, or use hybrid.'
  es: 'search.method: milp admite como máximo {most} posiciones, y este estudio necesita {needed}. Indique menos
    o use hybrid.'
- en: The pinned turbines alone, numbered from T1, break a limit. {+reason}
  es: Los aerogeneradores fijos, numerados desde T1, ya incumplen un límite por sí solos. {reason}
- en: The noise limits block it. {+reason}
  es: Lo impiden los límites de ruido. {reason}
- en: In network mode, no turbine may move or go. {+reason}
  es: En el modo de redes no se puede mover ni quitar ningún aerogenerador. {reason}
- en: 'The spacing blocks it: room was found for {#count} of the {#asked} turbines asked for, at {#spacing} rotor
    diameters. Lower the minimum number or the spacing, or add land.'
  es: 'Lo impide la separación: hay sitio para {count} de los {asked} aerogeneradores pedidos, a {spacing} diámetros
    de rotor. Reduzca el número mínimo o la separación, o añada suelo.'
- en: '{#level} dB(A) at "{@name}" (limit {#limit})'
  es: '{level} dB(A) en «{name}» (límite: {limit})'
- en: ', ask for fewer turbines'
  es: ', pida menos aerogeneradores'
- en: 'The noise limits block it: the quietest layout found, with {#count} turbine{_plural}, gives {+levels}.
    Check those limits, choose a quieter turbine{+fewer}, or add land further from the dwellings.'
  es: 'Lo impiden los límites de ruido: la implantación más silenciosa que se ha encontrado (aerogeneradores:
    {count}) da {levels}. Revise esos límites, elija un modelo más silencioso{fewer} o añada suelo más lejos de
    las viviendas.'
- en: The turbulence blocks it. {+reason}
  es: Lo impide la turbulencia. {reason}
- en: '{+reason} Ask for fewer turbines, or a type of a higher class.'
  es: '{reason} Pida menos aerogeneradores o un modelo de clase superior.'
- en: 'The nearest layout breaks this limit: {+reason}'
  es: 'La implantación más próxima a cumplir incumple este límite: {reason}'
- en: No choice among the integer programme's {#count} candidates keeps the limits. Give it more sites, or a warm
    start.
  es: Ninguna elección entre los {count} candidatos del programa entero cumple los límites. Dele más posiciones
    o una solución de partida.
- en: 'The turbulence blocks it: the ambient {#percent} % is over the class of every turbine type, even with no
    wakes. Choose a type of a higher class.'
  es: 'Lo impide la turbulencia: la ambiente, del {percent} %, supera la clase de todos los modelos, incluso sin
    estelas. Elija un modelo de clase superior.'
- en: '{#room} MW, too little for the fewest turbines allowed, {#fewest}'
  es: '{room} MW, que no bastan para el mínimo de aerogeneradores, {fewest}'
- en: '{#room} MW, and the pinned turbines alone have {#pinned} MW'
  es: '{room} MW, y solo los aerogeneradores fijos ya suman {pinned} MW'
- en: 'The limit on capacity blocks it: it is {+room}.'
  es: 'Lo impide el límite de potencia: es de {room}.'
- en: 'The grid blocks it: the power lines and substations have room for {+room}. Check those, or allow more substations.'
  es: 'Lo impide la red: las líneas eléctricas y las subestaciones admiten {room}. Revíselas o permita más subestaciones.'
- en: on the {#count} candidate sites that are on buildable land
  es: en las {count} posiciones candidatas que están en suelo apto
- en: '{#distance} m apart on {#area} km² of buildable land'
  es: a {distance} m entre sí en {area} km² de suelo apto
- en: 'The spacing blocks it: {#count} turbines cannot stand {+where}. Lower the minimum number or the spacing,
    or add land.'
  es: 'Lo impide la separación: no caben {count} aerogeneradores {where}. Reduzca el número mínimo o la separación,
    o añada suelo.'
- en: 'turbines: the types have {#count} hub heights in all. A search takes {#most}.'
  es: 'turbines: los modelos suman {count} alturas de buje. Una búsqueda admite {most}.'
- en: A trade-off run compares layouts by their NPV. Set the aim to NPV, and let turbines move.
  es: Un cálculo de compromisos compara las implantaciones por su VAN. Elija el VAN como objetivo y deje que los
    aerogeneradores se muevan.
- en: search.limit_turbulence needs the turbulence_class of "{name}", such as A.
  es: search.limit_turbulence necesita la turbulence_class de «{name}», por ejemplo A.
- en: None of the {#count} candidate sites is on buildable land.
  es: Ninguna de las {count} posiciones candidatas está en suelo apto.
- en: No land is left for turbines, because of {+causes}.
  es: 'No queda suelo para aerogeneradores. Lo impiden: {causes}.'
- en: the zones and setbacks of {+names}
  es: las zonas y los retranqueos de {names}
- en: steep ground
  es: la pendiente del terreno
- en: neighbouring turbines
  es: los aerogeneradores vecinos
- en: gaps in the resource grid
  es: los huecos de la malla de recurso
- en: the limit on the gradient of roads
  es: el límite de pendiente de los viales
- en: villages and substations
  es: las poblaciones y las subestaciones
- en: 'electrical.cables: none carries the {#current} A of one {#power} kW turbine at {#voltage} kV. Add a larger
    cable or raise the voltage.'
  es: 'electrical.cables: ninguno admite los {current} A de un aerogenerador de {power} kW a {voltage} kV. Añada
    un cable mayor o suba la tensión.'
