# Methods and settings. A setting is a label and a value, parted by a bar.
assumptions.title: {en: Methods and assumptions, es: Métodos e hipótesis}
assumptions.warnings: {en: Warnings, es: Advertencias}
assumptions.wake: {en: Wake model, es: Modelo de estela}
assumptions.shear: {en: Shear exponent, es: Exponente de cizalladura}
assumptions.superposition: {en: Several wakes, es: Varias estelas}
assumptions.rotor: {en: A wake on a rotor, es: Estela sobre un rotor}
assumptions.roughness: {en: "Roughness by sector, from north", es: "Rugosidad por sector, desde el norte"}

wake.jensen: {en: Jensen (Park), es: Jensen (Park)}
wake.gaussian: {en: Gaussian (Bastankhah and Porté-Agel), es: Gaussiano (Bastankhah y Porté-Agel)}
wake.modified_park: {en: Modified Park, es: Park modificado}
wake.frandsen: {en: Frandsen, es: Frandsen}
wake.larsen: {en: Larsen, es: Larsen}
wake.eddy_viscosity: {en: Eddy viscosity (Ainslie), es: Viscosidad turbulenta (Ainslie)}
wake.turbopark: {en: TurbOPark (Nygaard), es: TurbOPark (Nygaard)}
wake.expanded: {en: from the expanded radius, es: desde el radio expandido}

superposition.squared: {en: Root of the sum of squares, es: Suma en cuadratura}
superposition.linear: {en: Linear sum, es: Suma lineal}
superposition.strongest: {en: Only the strongest, es: Solo la más intensa}
superposition.chained: {en: Chained, es: Encadenadas}

rotor.area: {en: Speed averaged over the rotor, es: Velocidad promediada en el rotor}
rotor.hub: {en: Speed at the hub, es: Velocidad en el buje}
rotor.zones: {en: Power averaged over zones of the rotor, es: Potencia promediada por zonas del rotor}

method.energy:
  en: >-
    Turbines are solved in upwind order for every direction and speed; a wind rose is spread over 360 directions.
    Wakes follow the ground. Power curves are corrected for air density by the speed scaling of IEC 61400-12-1. A year
    has 8,760 hours.
  es: >-
    Los aerogeneradores se resuelven de barlovento a sotavento para cada dirección y velocidad; una rosa de vientos se
    reparte en 360 direcciones. Las estelas siguen el terreno. Las curvas de potencia se corrigen por densidad según
    IEC 61400-12-1. El año tiene 8760 horas.
method.turbulence:
  en: >-
    Frandsen's effective turbulence, as IEC 61400-1 uses it: a Wöhler exponent of 10, neighbours within 10 diameters,
    and speeds from 0.6 of rated to cut-out. It is a screening figure, not a load assessment. The Danish estimate is
    √(I₀² + (0.15·βv·βl)²); unless it is stated, βl is 3 diameters over the distance to the nearest turbine.
  es: >-
    Turbulencia efectiva de Frandsen, como la usa IEC 61400-1: exponente de Wöhler 10, vecinos a menos de 10 diámetros
    y velocidades desde 0,6 veces la nominal hasta la de corte. Es orientativa y no sustituye a un cálculo de cargas. La
    estimación danesa es √(I₀² + (0,15·βv·βl)²); si no se indica, βl es 3 diámetros entre la distancia al más próximo.
method.noise:
  en: >-
    ISO 9613-2:1996 in eight octave bands, with a point source at each hub and air absorption by ISO 9613-1. Elevations
    come from the terrain, and without one the ground is level. Sound passes over crests, not round them. Buildings and
    trees neither screen nor reflect.
  es: >-
    ISO 9613-2:1996 en ocho bandas de octava, con una fuente puntual en cada buje y absorción atmosférica según ISO
    9613-1. Las cotas proceden del terreno y, sin él, el suelo es llano. El sonido pasa por encima de las crestas, no
    las rodea. Edificios y árboles no apantallan ni reflejan.
method.works:
  en: >-
    Cables form radial trees, chosen for the least cost of trenches, conductors, bays and losses over the farm's life.
    Each conductor carries its current at rated power, and the drop Σ I·√(R² + X²) stays within its limit. Ratings are
    not lowered in a shared trench. Losses are summed over all wind directions and speeds, with the waked powers. Roads
    are a tree of least cost from the existing ones, and their gradient is that of the ground over stretches of up to 50
    m or one terrain cell. Routes follow the cost of soil and slope, and go round the zones that forbid them. Lengths
    are horizontal.
  es: >-
    Los cables forman árboles radiales, elegidos por el menor coste de zanjas, conductores, celdas y pérdidas en la vida
    del parque. Cada conductor admite su intensidad a potencia nominal, y la caída Σ I·√(R² + X²) respeta su límite. La
    intensidad admisible no se reduce en zanja compartida. Las pérdidas se suman para todas las direcciones y
    velocidades, con las potencias tras estelas. Los viales son un árbol de coste mínimo desde los existentes, y su
    pendiente es la del terreno en tramos de hasta 50 m o una celda del modelo. Los trazados atienden al coste del suelo
    y de la pendiente, y rodean las zonas que los prohíben. Las longitudes son horizontales.
method.finance:
  en: >-
    The investment falls in year 0, and each year's takings at its end. The owners' cash flow is the profit after tax,
    less the principal repaid, plus depreciation and recovered VAT. Losses are carried forward against tax. The cost of
    energy is the discounted cost over the discounted net energy, before the loan, tax and VAT. Payback is not
    discounted.
  es: >-
    La inversión se imputa al año 0 y los flujos de cada año, a su final. El flujo de los propietarios es el beneficio
    después de impuestos, menos el principal devuelto, más la amortización y el IVA recuperado. Las pérdidas se
    compensan con beneficios posteriores. El coste de la energía es el coste descontado entre la energía neta
    descontada, antes de préstamo, impuestos e IVA. El plazo de recuperación no se descuenta.

setting.height_m: {en: "Height of the wind data | {value} m", es: "Altura de los datos de viento | {value} m"}
setting.air_density_kgm3: {en: "Air density | {value} kg/m³", es: "Densidad del aire | {value} kg/m³"}
setting.exponent: {en: "Shear exponent | {value}", es: "Exponente de cizalladura | {value}"}
setting.roughness_m: {en: "Roughness length | {value} m", es: "Longitud de rugosidad | {value} m"}
setting.roughness_class: {en: "Roughness class | {value}", es: "Clase de rugosidad | {value}"}
setting.turbulence_intensity: {en: "Ambient turbulence intensity | {value}", es: "Intensidad de turbulencia ambiente | {value}"}
setting.max_length_diameters: {en: "Wakes end at | {value} rotor diameters", es: "Las estelas terminan a | {value} diámetros de rotor"}
setting.speed_factor: {en: "Speed factor βv | {value}", es: "Factor de velocidad βv | {value}"}
setting.spacing_factor: {en: "Spacing factor βl | {value}", es: "Factor de separación βl | {value}"}
setting.epsilon: {en: "Initial wake width σ/D | {value}", es: "Anchura inicial de estela σ/D | {value}"}
setting.ground_factor: {en: "Ground factor G | {value}", es: "Factor de suelo G | {value}"}
setting.temperature_c: {en: "Temperature | {value} °C", es: "Temperatura | {value} °C"}
setting.humidity_percent: {en: "Relative humidity | {value} %", es: "Humedad relativa | {value} %"}
setting.pressure_pa: {en: "Air pressure | {value} Pa", es: "Presión atmosférica | {value} Pa"}
setting.voltage_kv: {en: "Voltage | {value} kV", es: "Tensión | {value} kV"}
setting.power_factor: {en: "Power factor | {value}", es: "Factor de potencia | {value}"}
setting.trench_cost_per_m: {en: "Trench | {value} {money}/m", es: "Zanja | {value} {money}/m"}
setting.feeder_cost: {en: "Feeder bay | {value} {money}", es: "Celda por circuito | {value} {money}"}
setting.max_voltage_drop_percent: {en: "Largest voltage drop | {value} %", es: "Caída de tensión máxima | {value} %"}
setting.price_per_mwh: {en: "Electricity price | {value} {money}/MWh", es: "Precio de la electricidad | {value} {money}/MWh"}
setting.price_escalation_percent: {en: "Rise of the price | {value} % a year", es: "Subida del precio | {value} % anual"}
setting.cost_escalation_percent: {en: "Rise of running costs | {value} % a year", es: "Subida de los gastos | {value} % anual"}
setting.discount_rate_percent: {en: "Discount rate | {value} % a year", es: "Tasa de descuento | {value} % anual"}
setting.lifetime_years: {en: "Lifetime | {value} years", es: "Vida útil | {value} años"}
setting.turbine_per_kw:
  en: "Turbines without a price of their own | {value} {money}/kW at 300 W/m² and a 100 m hub; more for larger ones"
  es: "Aerogeneradores sin precio propio | {value} {money}/kW con 300 W/m² y buje a 100 m; más si son mayores"
setting.foundation_per_kw: {en: "Footings | {value} {money}/kW", es: "Zapatas | {value} {money}/kW"}
setting.installation_per_kw: {en: "Transport and erection | {value} {money}/kW", es: "Transporte y montaje | {value} {money}/kW"}
setting.road_per_m: {en: "New roads | {value} {money}/m", es: "Viales nuevos | {value} {money}/m"}
setting.substation_fixed: {en: "Substation, fixed part | {value} {money}", es: "Subestación, parte fija | {value} {money}"}
setting.substation_per_mw: {en: "Substation, by capacity | {value} {money}/MW", es: "Subestación, por potencia | {value} {money}/MW"}
setting.grid_line_per_m: {en: "Line to the grid | {value} {money}/m", es: "Línea de evacuación | {value} {money}/m"}
setting.running_per_kw_year: {en: "Running cost, by capacity | {value} {money}/kW a year", es: "Explotación, por potencia | {value} {money}/kW al año"}
setting.running_per_mwh: {en: "Running cost, by energy | {value} {money}/MWh", es: "Explotación, por energía | {value} {money}/MWh"}
setting.min_turbines: {en: "Fewest turbines | {value}", es: "Mínimo de aerogeneradores | {value}"}
setting.max_turbines: {en: "Most turbines | {value}", es: "Máximo de aerogeneradores | {value}"}
setting.min_spacing_diameters: {en: "Least spacing | {value} rotor diameters", es: "Separación mínima | {value} diámetros de rotor"}
setting.shared_trench_percent:
  en: "Each further cable in a trench | {value} % of its price"
  es: "Cada cable más en una zanja | {value} % de su precio"
setting.fibre_cost_per_m: {en: "Fibre | {value} {money}/m", es: "Fibra óptica | {value} {money}/m"}
setting.line_cost: {en: "Fixed sum for each cable | {value} {money}", es: "Importe fijo por tramo | {value} {money}"}
setting.grid_voltage_kv: {en: "Voltage of the line to the grid | {value} kV", es: "Tensión de evacuación | {value} kV"}
setting.grid_resistance_ohm_km: {en: "Its resistance | {value} Ω/km", es: "Su resistencia | {value} Ω/km"}
setting.turbine_transformer:
  en: "Turbine transformers | {no_load_percent} % with no load, {load_percent} % more at full load"
  es: "Transformadores de aerogenerador | {no_load_percent} % en vacío, {load_percent} % más a plena carga"
setting.substation_transformer:
  en: "Substation transformers | {no_load_percent} % with no load, {load_percent} % more at full load"
  es: "Transformadores de subestación | {no_load_percent} % en vacío, {load_percent} % más a plena carga"
setting.total_per_mw:
  en: "Investment, all in | {value} {money}/MW"
  es: "Inversión, todo incluido | {value} {money}/MW"
setting.towers:
  en: "Tower of {hub_height_m} m | {cost_per_kw} {money}/kW"
  es: "Torre de {hub_height_m} m | {cost_per_kw} {money}/kW"
setting.substations:
  en: "Substation of {capacity_mw} MW | {cost} {money}"
  es: "Subestación de {capacity_mw} MW | {cost} {money}"
setting.grid_lines:
  en: "Line to the grid for {capacity_mw} MW | {cost_per_m} {money}/m"
  es: "Línea de evacuación de {capacity_mw} MW | {cost_per_m} {money}/m"
setting.piles_per_kw:
  en: "Piled foundations | {value} {money}/kW"
  es: "Cimentaciones con pilotes | {value} {money}/kW"
setting.road_slope_percent:
  en: "Roads, for each 1 % of slope | +{value} %"
  es: "Viales, por cada 1 % de pendiente | +{value} %"
setting.trench_slope_percent:
  en: "Trenches, for each 1 % of slope | +{value} %"
  es: "Zanjas, por cada 1 % de pendiente | +{value} %"
setting.masts: {en: "Measuring masts | {value} {money}", es: "Torres de medición | {value} {money}"}
setting.safety_percent: {en: "Health and safety | {value} %", es: "Seguridad y salud | {value} %"}
setting.project_percent: {en: "Project and permits | {value} %", es: "Proyecto y permisos | {value} %"}
setting.decommissioning_per_kw:
  en: "Decommissioning | {value} {money}/kW"
  es: "Desmantelamiento | {value} {money}/kW"
setting.running_per_turbine_year:
  en: "Running cost, by turbine | {value} {money} a year"
  es: "Explotación, por aerogenerador | {value} {money} al año"
setting.running_fixed_year:
  en: "Running cost, fixed | {value} {money} a year"
  es: "Explotación, parte fija | {value} {money} al año"
setting.running_investment_percent:
  en: "Running cost, on the investment | {value} % a year"
  es: "Explotación, sobre la inversión | {value} % anual"
setting.running_revenue_percent:
  en: "Running cost, on the revenue | {value} %"
  es: "Explotación, sobre los ingresos | {value} %"
setting.depreciation_years: {en: "Depreciation | {value} years", es: "Amortización | {value} años"}
setting.tax_percent: {en: "Tax on profit | {value} %", es: "Impuesto sobre beneficios | {value} %"}
setting.vat_percent: {en: "VAT | {value} %", es: "IVA | {value} %"}
setting.premium.per_mwh: {en: "Premium | {value} {money}/MWh", es: "Prima | {value} {money}/MWh"}
setting.premium.floor_per_mwh: {en: "Floor | {value} {money}/MWh", es: "Suelo | {value} {money}/MWh"}
setting.premium.cap_per_mwh: {en: "Cap | {value} {money}/MWh", es: "Techo | {value} {money}/MWh"}
setting.premium.years: {en: "The premium lasts | {value} years", es: "Duración de la prima | {value} años"}
setting.regulated.tariff_per_mwh:
  en: "Regulated tariff | {value} {money}/MWh"
  es: "Tarifa regulada | {value} {money}/MWh"
setting.regulated.years: {en: "The tariff lasts | {value} years", es: "Duración de la tarifa | {value} años"}
setting.regulated.later_per_mwh:
  en: "Tariff after that | {value} {money}/MWh"
  es: "Tarifa posterior | {value} {money}/MWh"
setting.loan.share_percent: {en: "Loan | {value} % of the investment", es: "Préstamo | {value} % de la inversión"}
setting.loan.interest_percent: {en: "Interest | {value} % a year", es: "Interés | {value} % anual"}
setting.loan.years: {en: "Repaid over | {value} years", es: "Plazo de devolución | {value} años"}
setting.loan.grace_years: {en: "Grace | {value} years", es: "Carencia | {value} años"}
setting.loan.fee_percent: {en: "Loan fee | {value} %", es: "Comisión | {value} %"}
setting.max_substations: {en: "Most substations | {value}", es: "Máximo de subestaciones | {value}"}
setting.c0_db: {en: "Meteorological constant C0 | {value} dB", es: "Constante meteorológica C0 | {value} dB"}
setting.uncertainty_db: {en: "Margin for uncertainty | {value} dB", es: "Margen de incertidumbre | {value} dB"}
