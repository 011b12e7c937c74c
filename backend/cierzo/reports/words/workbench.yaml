# Patterns, sweeps, comparisons, and what is kept of a search.
pattern.rectangular: {en: a rectangular grid, es: una malla rectangular}
pattern.staggered: {en: a staggered grid, es: una malla al tresbolillo}
pattern.fan: {en: a circular fan, es: un abanico circular}
pattern.staggered_fan: {en: a staggered fan, es: un abanico al tresbolillo}
pattern.grid_sizes:
  en: "The turbines stand on {kind} that faces {turn}°, with {along} diameters between rows and {across} within them."
  es: "Los aerogeneradores forman {kind} orientada a {turn}°, con {along} diámetros entre filas y {across} dentro de ellas."
pattern.fan_sizes:
  en: >-
    The turbines stand on {kind} that faces {turn}°. Its first ring has a radius of {radius} diameters, its rings are
    {along} diameters apart, and its rays {angle}°.
  es: >-
    Los aerogeneradores forman {kind} orientado a {turn}°. Su primer anillo tiene un radio de {radius} diámetros; los
    anillos distan {along} diámetros y los radios, {angle}°.
method.pattern:
  en: "Regular patterns were searched for {aim}, for {seconds} s. Places that would break a limit were left empty."
  es: "Se buscó {aim} entre mallas regulares, durante {seconds} s. Se dejaron vacías las posiciones que incumplirían un límite."

search.share: {en: Share of the layouts, es: Parte de las implantaciones}
search.rank: {en: Rank, es: Puesto}
search.map:
  en: "Where the search put turbines, in the {count} layouts that it kept for a time."
  es: "Dónde situó aerogeneradores la búsqueda, en las {count} implantaciones que llegó a conservar."
search.population:
  en: "The search ended with these layouts. The first is the one in this report."
  es: "La búsqueda terminó con estas implantaciones. La primera es la de este informe."

brief.turbines: {en: Turbines, es: Máquinas}
brief.capacity_mw: {en: Capacity, es: Potencia}
brief.net_gwh: {en: Net energy, es: Energía neta}
brief.efficiency_percent: {en: Efficiency, es: Eficiencia}
brief.capacity_factor_percent: {en: Capacity factor, es: Factor de capacidad}
brief.turbulence_percent: {en: Top turbulence, es: Turbulencia máx.}
brief.noise_margin_db: {en: Noise margin, es: Margen de ruido}
brief.cables_km: {en: Cables, es: Cables}
brief.roads_km: {en: New roads, es: Viales nuevos}
brief.investment: {en: Investment, es: Inversión}
brief.npv: {en: NPV, es: VAN}
brief.irr: {en: IRR, es: TIR}
brief.lcoe_per_mwh: {en: LCOE, es: LCOE}
brief.payback_years: {en: Payback, es: Retorno}

sweep.title: {en: Sweep, es: Barrido}
sweep.spacing: {en: Spacing, es: Separación}
sweep.rotation: {en: Rotation, es: Giro}
sweep.turbine: {en: Type, es: Modelo}
sweep.hub_height: {en: Hub height, es: Altura de buje}
sweep.directions: {en: Directions, es: Direcciones}
sweep.how.spacing:
  en: The layout was stretched until its nearest two turbines stood each spacing apart, in rotor diameters (D).
  es: La implantación se estiró hasta que sus dos aerogeneradores más próximos quedaron a cada separación, en diámetros de rotor (D).
sweep.how.spacing.pattern:
  en: The pattern was laid out anew with each spacing within a row, in rotor diameters (D), and its other lengths in proportion.
  es: La malla se trazó de nuevo con cada separación dentro de una fila, en diámetros de rotor (D), y las demás medidas en proporción.
sweep.how.rotation:
  en: The layout was turned clockwise about its middle.
  es: La implantación se giró en sentido horario alrededor de su centro.
sweep.how.rotation.pattern:
  en: The pattern was laid out anew, facing each direction.
  es: La malla se trazó de nuevo, orientada a cada dirección.
sweep.how.turbine:
  en: Each type was put on the same places, at its nearest hub height. The charts number them as the table does.
  es: Cada modelo ocupó las mismas posiciones, con su altura de buje más próxima. Los gráficos los numeran como la tabla.
sweep.how.turbine.pattern:
  en: The pattern was laid out anew for each type's rotor. The charts number them as the table does.
  es: La malla se trazó de nuevo para el rotor de cada modelo. Los gráficos los numeran como la tabla.
sweep.how.hub_height:
  en: The turbines kept their places, and were given each hub height.
  es: Los aerogeneradores conservaron su posición y recibieron cada altura de buje.
sweep.how.directions:
  en: Each wind was turned to the nearest of so many directions. The differences are those of the calculation, not of the farm.
  es: Cada viento se llevó a la más próxima de tantas direcciones. Las diferencias son del cálculo, no del parque.
sweep.lead:
  en: "Networks were designed for each point. The rest of this report is on the study's own layout."
  es: "Las redes se diseñaron para cada punto. El resto del informe trata de la implantación del propio estudio."
sweep.broken: {en: The first limit that each breaks, es: El primer límite que incumple cada uno}
sweep.chart:
  en: The figures at each point of the sweep. Crosses and shaded rows break a limit.
  es: Cifras de cada punto del barrido. Las aspas y las filas sombreadas incumplen algún límite.

compare.title: {en: Comparison of layouts, es: Comparación de implantaciones}
compare.lead:
  en: Each has the figures of its own study. Differences from A are in brackets.
  es: Cada una tiene las cifras de su propio estudio. Las diferencias con A van entre paréntesis.
compare.keeps: {en: Keeps every limit, es: Cumple todos los límites}
compare.yes: {en: "Yes", es: Sí}
compare.no: {en: "No", es: "No"}
