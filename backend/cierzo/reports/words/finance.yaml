# Investment and returns.
finance.title: {en: Finance, es: Rentabilidad}
finance.lead:
  en: "The farm runs for {years} years, discounted at {rate} % a year."
  es: "El parque funciona {years} años, con una tasa de descuento del {rate} %."
finance.investment: {en: Investment, es: Inversión}
finance.npv: {en: Net present value, es: Valor actual neto}
finance.irr: {en: Internal rate of return, es: Tasa interna de retorno}
finance.lcoe: {en: Cost of energy (LCOE), es: Coste de la energía (LCOE)}
finance.payback: {en: Payback, es: Plazo de recuperación}
finance.unit_cost: {en: By capacity, es: Por potencia}
finance.share: {en: Share, es: Parte}
finance.year: {en: Year, es: Año}
finance.chart: {en: Cash flow and its running totals., es: Flujo de caja y sus acumulados.}
finance.price_flat: {en: "It is paid {price} in the first year.", es: "El primer año cobra {price}."}
finance.price_table: {en: Its prices follow a yearly table., es: Sus precios siguen una tabla anual.}
finance.price_premium: {en: It is paid the market price and a premium., es: Cobra el precio de mercado más una prima.}
finance.price_regulated:
  en: "It is paid a regulated tariff that steps down after {years} years."
  es: "Cobra una tarifa regulada que baja a los {years} años."
finance.with_loan:
  en: "The owners put in {equity} and borrow {debt}, so the returns are those on their own money."
  es: >-
    Los propietarios aportan {equity} y piden {debt} en préstamo, por lo que la rentabilidad es la de sus fondos
    propios.
finance.with_fee: {en: "A fee of {fee} is added to the debt.", es: "A la deuda se añade una comisión de {fee}."}
finance.with_vat:
  en: "The owners also advance {vat} of VAT, which the returns take into account."
  es: "Los propietarios adelantan además {vat} de IVA, que la rentabilidad tiene en cuenta."
finance.no_loan: {en: There is no loan., es: No hay préstamo.}
finance.after_tax:
  en: "Figures are after a tax of {percent} %."
  es: "Las cifras son después de un impuesto del {percent} %."
finance.before_tax: {en: Figures are before tax., es: Las cifras son antes de impuestos.}
finance.no_irr: {en: none, es: no existe}
finance.never: {en: never, es: nunca}
finance.running: {en: "Running costs, first year", es: "Explotación, primer año"}
finance.decommissioning:
  en: "Decommissioning costs {cost} in the last year. The table counts it with that year's running cost."
  es: "El desmantelamiento cuesta {cost} el último año. La tabla lo suma a la explotación de ese año."
finance.cash_flow: {en: Cash flow, es: Flujo de caja}
finance.table:
  en: "Sums are in {unit}, and prices in {price_unit}."
  es: "Importes en {unit} y precios en {price_unit}."
finance.vat_note: {en: VAT is negative when paid., es: El IVA pagado es negativo.}
finance.depreciation_note: {en: Depreciation only lowers the tax., es: La amortización solo reduce el impuesto.}
finance.loan: {en: Loan, es: Préstamo}
finance.loan_lead:
  en: "The lowest debt service cover (DSCR) is {cover}, in year {year}."
  es: "La cobertura mínima del servicio de la deuda (RCSD) es {cover}, en el año {year}."
finance.loan_chart: {en: Each year's instalment., es: Cuota de cada año.}
finance.sensitivity: {en: Sensitivity, es: Sensibilidad}
finance.tornado:
  en: "The net present value with each input {percent} % lower and higher, the layout staying as it is."
  es: "Valor actual neto con cada dato un {percent} % menor y mayor, sin cambiar la implantación."
finance.lower: {en: "{percent} % lower", es: "{percent} % menos"}
finance.higher: {en: "{percent} % higher", es: "{percent} % más"}

item.turbines: {en: "Turbines, without towers", es: "Aerogeneradores, sin torres"}
item.foundations: {en: Foundations, es: Cimentaciones}
item.installation: {en: Transport and erection, es: Transporte y montaje}
item.roads: {en: New roads, es: Viales nuevos}
item.cables: {en: Cables, es: Cables}
item.substations: {en: Substations, es: Subestaciones}
item.grid_lines: {en: Line to the grid, es: Línea de evacuación}
item.towers: {en: Towers, es: Torres}
item.delivery: {en: Delivery by road, es: Acceso por carretera}
item.masts: {en: Measuring masts, es: Torres de medición}
item.safety: {en: Health and safety, es: Seguridad y salud}
item.project: {en: Project and permits, es: Proyecto y permisos}
item.all_in: {en: "All in, by capacity", es: "Todo incluido, por potencia"}

flow.equity: {en: Equity, es: Capital}
flow.revenue: {en: Revenue, es: Ingresos}
flow.running_cost: {en: Costs, es: Gastos}
flow.net: {en: Cash flow, es: Flujo de caja}
flow.cumulative: {en: Cumulative, es: Acumulado}
flow.cumulative_discounted: {en: "Cumulative, discounted", es: Acumulado descontado}
flow.price_per_mwh: {en: Price, es: Precio}
flow.interest: {en: Interest, es: Intereses}
flow.principal: {en: Principal, es: Principal}
flow.depreciation: {en: Deprec., es: Amortiz.}
flow.tax: {en: Tax, es: Impuesto}
flow.vat: {en: VAT, es: IVA}
flow.instalment: {en: Instalment, es: Cuota}
flow.balance: {en: Still owed, es: Deuda viva}
flow.cover: {en: DSCR, es: RCSD}

running.capacity: {en: By capacity, es: Por potencia}
running.energy: {en: By energy, es: Por energía}
running.turbines: {en: By turbine, es: Por aerogenerador}
running.fixed: {en: Fixed, es: Fijos}
running.investment: {en: On the investment, es: Sobre la inversión}
running.revenue: {en: On the revenue, es: Sobre los ingresos}

driver.price: {en: Electricity price, es: Precio de la electricidad}
driver.energy: {en: Energy, es: Energía}
driver.investment: {en: Investment, es: Inversión}
driver.running_cost: {en: Running costs, es: Gastos de explotación}
driver.discount_rate: {en: Discount rate, es: Tasa de descuento}
driver.interest: {en: Interest rate, es: Tipo de interés}
