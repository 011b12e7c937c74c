# Cables, substations and roads.
works.title: {en: Cables and roads, es: Red eléctrica y viales}
works.feeders: {en: Feeders, es: Circuitos}
works.map:
  en: "The cables by conductor, the substations and the new roads."
  es: "Cables por conductor, subestaciones y viales nuevos."
works.schedule: {en: Cable schedule, es: Relación de cables}
works.feeder: {en: Feeder, es: Circuito}
works.line: {en: Line, es: Tramo}
works.conductor: {en: Conductor, es: Conductor}
works.length: {en: Length, es: Longitud}
works.current: {en: Current, es: Intensidad}
works.drop: {en: Voltage drop, es: Caída de tensión}
works.trenches: {en: Trenches, es: Zanjas}
works.load: {en: Load, es: Carga}
works.loss: {en: Loss, es: Pérdidas}
works.rating: {en: Rating, es: Admisible}
works.price: {en: Price, es: Precio}
works.lead:
  en: "The cables cost {cost} to build, and {lifetime} over the farm's life once their losses are priced."
  es: "Los cables cuestan {cost}, y {lifetime} en la vida del parque si se valoran sus pérdidas."
works.lead_unpriced:
  en: "The cables cost {cost} to build. Their losses are not priced, as the study states the electrical loss."
  es: "Los cables cuestan {cost}. Sus pérdidas no se valoran, pues el estudio fija las pérdidas eléctricas."
works.losses: {en: Electrical losses, es: Pérdidas eléctricas}
works.of_energy: {en: Of the energy after wakes, es: De la energía tras estelas}
works.power_line: {en: Feeds, es: Evacua a}
works.roads: {en: Roads and foundations, es: Viales y cimentaciones}
works.gradient:
  en: "The steepest stretch of new road climbs {percent} %, against a limit of {limit} %."
  es: "El tramo de vial nuevo más empinado tiene un {percent} % de pendiente, con un límite del {limit} %."
works.foundations:
  en: "Turbines on footings: {footings}. On piles: {piles}."
  es: "Aerogeneradores sobre zapata: {footings}. Sobre pilotes: {piles}."
works.delivery: {en: Delivered by, es: Acceso por}
works.foundation: {en: Foundation, es: Cimentación}
works.footing: {en: footing, es: zapata}
works.piles: {en: piles, es: pilotes}

part.conductors: {en: Conductors, es: Conductores}
part.trenches: {en: Trenches, es: Zanjas}
part.fibre: {en: Fibre, es: Fibra óptica}
part.terminations: {en: Terminations, es: Terminales}
part.bays: {en: Feeder bays, es: Celdas de línea}
part.cables_mwh: {en: Cables, es: Cables}
part.turbine_transformers_mwh: {en: Turbine transformers, es: Transformadores de los aerogeneradores}
part.substation_transformers_mwh: {en: Substation transformers, es: Transformadores de subestación}
part.grid_lines_mwh: {en: Lines to the grid, es: Líneas de evacuación}
