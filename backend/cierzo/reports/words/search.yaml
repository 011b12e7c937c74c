# The search, its proof and its trade-offs.
method.hybrid:
  en: "A genetic algorithm with annealing searched for {aim}, over {generations} generations and {seconds} s."
  es: "Un algoritmo genético con recocido simulado buscó {aim}, durante {generations} generaciones y {seconds} s."
method.classic:
  en: "A plain genetic algorithm searched for {aim}, for {seconds} s, with another for the cables."
  es: "Un algoritmo genético simple buscó {aim} durante {seconds} s, con otro para los cables."
method.milp:
  en: "An integer programme chose among candidate sites for {aim}, in {seconds} s."
  es: "Un programa entero eligió entre posiciones candidatas buscando {aim}, en {seconds} s."
method.network:
  en: "The layout was kept as given. Its networks were searched over {generations} generations and {seconds} s."
  es: "La implantación se mantuvo tal cual. Sus redes se buscaron durante {generations} generaciones y {seconds} s."
method.checked:
  en: >-
    The result was then checked against every limit by a separate calculation. A search does not prove that no better
    layout exists.
  es: >-
    El resultado se comprobó después frente a todos los límites con un cálculo independiente. Una búsqueda no demuestra
    que no exista una implantación mejor.
aim.npv: {en: the highest net present value, es: el mayor valor actual neto}
aim.energy: {en: the most energy after wakes, es: la mayor energía tras estelas}
aim.lcoe: {en: the lowest cost of energy, es: el menor coste de la energía}

search.title: {en: Search, es: Búsqueda}
search.chart: {en: The course of the search., es: Evolución de la búsqueda.}
search.time: {en: Time, es: Tiempo}
search.best: {en: Best layout, es: Mejor implantación}
search.mean: {en: Population mean, es: Media de la población}
search.bound: {en: Bound of the model, es: Cota del modelo}
search.one_type: {en: One type for the whole farm, es: Un solo modelo en todo el parque}
search.pinned: {en: Pinned turbines, es: Aerogeneradores fijos}
search.candidates: {en: Candidate sites, es: Posiciones candidatas}

proof.model:
  en: "The programme had {candidates} candidates, with wake terms for {pairs} pairs and {triples} triples."
  es: "El programa tuvo {candidates} candidatos, con términos de estela para {pairs} parejas y {triples} tríos."
proof.none: {en: It ended before it had a bound., es: Terminó antes de tener una cota.}
proof.closed:
  en: "It was solved, to a gap of {gap} %."
  es: "Se resolvió, con una brecha del {gap} %."
proof.open:
  en: "It ended with a gap of {gap} %, so by its model no choice does better than {bound}."
  es: "Terminó con una brecha del {gap} %: según su modelo, ninguna elección mejora {bound}."
proof.caveat:
  en: >-
    That holds for its candidates and its model, which joins at most three turbines and only estimates networks.
    It is no bound on other layouts. The layout reported is the best that the exact model has seen.
  es: >-
    Esto vale para sus candidatos y su modelo, que combina como mucho tres aerogeneradores y estima las redes. No es
    una cota para otras implantaciones. La que se presenta es la mejor que ha visto el modelo exacto.

trade.title: {en: Trade-offs, es: Compromisos}
trade.lead:
  en: >-
    Each point is the best layout of a short search with one limit set otherwise, and keeps every other limit. The rest
    of this report is on the layout for the study's own limits.
  es: >-
    Cada punto es la mejor implantación de una búsqueda breve con un límite cambiado, y cumple todos los demás. El resto
    del informe trata de la implantación para los límites del propio estudio.
trade.chart: {en: The NPV that each choice leaves., es: El VAN que deja cada elección.}
trade.asked: {en: Asked for, es: Se pidió}
trade.margin: {en: Noise margin, es: Margen de ruido}
trade.for_turbines: {en: "{value}\u00a0turbines", es: "{value}\u00a0máquinas"}
trade.for_noise_margin: {en: "{value}\u00a0dB of margin", es: "Margen de {value}\u00a0dB"}

setting.max_capacity_mw: {en: "Most capacity | {value} MW", es: "Potencia máxima | {value} MW"}
setting.max_investment: {en: "Most investment | {value} {money}", es: "Inversión máxima | {value} {money}"}
setting.min_spacing_along_diameters:
  en: "Least spacing along the wind | {value} rotor diameters"
  es: "Separación mínima a lo largo del viento | {value} diámetros de rotor"
setting.spacing_direction_deg: {en: "Direction of that wind | {value}°", es: "Dirección de ese viento | {value}°"}
setting.noise_margin_db: {en: "Noise margin kept | {value} dB", es: "Margen de ruido reservado | {value} dB"}
setting.stall_generations: {en: "Ends with no gain in | {value} generations", es: "Termina sin mejora en | {value} generaciones"}
setting.classic.population: {en: "Population | {value}", es: "Población | {value}"}
setting.classic.elites: {en: "Elites | {value}", es: "Élite | {value}"}
setting.classic.crossover_percent: {en: "Crossover | {value} %", es: "Cruce | {value} %"}
setting.classic.mutation_percent: {en: "Mutation | {value} %", es: "Mutación | {value} %"}
setting.classic.network_population: {en: "Population of cable trees | {value}", es: "Población de árboles de cables | {value}"}
setting.classic.network_generations: {en: "Generations of cable trees | {value}", es: "Generaciones de árboles de cables | {value}"}
setting.volume_discount:
  en: "Volume discount | up to {percent} %, mostly reached by {turbines} turbines"
  es: "Descuento por volumen | hasta el {percent} %, en su mayor parte con {turbines} aerogeneradores"
