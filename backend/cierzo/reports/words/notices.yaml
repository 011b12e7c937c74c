# Warnings and broken limits. cierzo/notices.py words them in English.
notice.boundary: {es: "{turbine} está {distance_m} m fuera de la poligonal."}
notice.zone: {es: "{turbine} está en la zona excluida «{name}»."}
notice.setback: {es: "{turbine} está a {distance_m} m de «{name}», que exige un retranqueo de {needed_m} m."}
notice.spacing: {es: "{first} y {second} distan {distance_m} m y necesitan {needed_m} m."}
notice.substation: {es: "{turbine} está a {distance_m} m de la subestación {substation} y necesita {needed_m} m."}
notice.noise: {es: "El nivel en «{name}» es de {level_dba} dB(A) y supera su límite de {limit_dba} dB(A)."}
notice.too_few_turbines: {es: "El número de aerogeneradores es {count}, menor que el mínimo de {limit}."}
notice.too_many_turbines: {es: "El número de aerogeneradores es {count}, mayor que el máximo de {limit}."}
notice.cable_route: {es: "El cable que sale de {origin} cruza «{name}», que prohíbe los cables."}
notice.road_route: {es: "Un vial nuevo cruza «{name}», que prohíbe los viales."}
notice.cable_crossing: {es: "Los cables que salen de {first} y {second} se cruzan."}
notice.cable_current: {es: "El cable que sale de {turbine} lleva {current_a} A y solo admite {limit_a} A."}
notice.voltage_drop: {es: "La caída de tensión en {turbine} es del {drop_percent} % y supera el límite del {limit_percent} %."}
notice.ct_clamped: {es: "El coeficiente de empuje de «{name}» llega a {ct}. Los valores mayores que 1 se toman como 1."}
notice.ct_estimated: {es: "La curva de empuje de «{name}» es una estimación, no un dato del fabricante."}
notice.sound_estimated: {es: "La potencia acústica de «{name}», {level_dba} dB(A), es una estimación, no un dato del fabricante."}
notice.generic_turbine: {es: "«{name}» es un modelo genérico: su potencia, su empuje y su potencia acústica son estimaciones."}
notice.shear_assumed: {es: "No se indicó la cizalladura; se supone una ley potencial de exponente {exponent}."}
notice.no_wind_height: {es: "El viento no tiene altura, así que todos los bujes reciben el mismo viento."}
notice.frequency_scaled: {es: "Las frecuencias de los sectores suman {total} y se han ajustado al 100 %."}
notice.slope: {es: "El terreno en {turbine} tiene una pendiente del {slope_percent} %, superior al límite del {limit_percent} %."}
notice.neighbour_spacing: {es: "{turbine} está a {distance_m} m de un aerogenerador de «{name}» y necesita {needed_m} m."}
notice.turbulence: {es: "La turbulencia en {turbine} es el {percent} % de la que admite su clase, {limit}, a {speed_ms} m/s."}
notice.no_speed_up: {es: "Hay terreno pero no malla de recurso, así que no se modela la aceleración del viento sobre las lomas."}
notice.slope_unknown: {es: "Hay un límite de pendiente pero no hay terreno, así que no se aplica."}
notice.crs_off_area: {es: "El emplazamiento queda en latitud {latitude}°, longitud {longitude}°, lejos de donde se usa {crs}. Compruebe el sistema de coordenadas y que X vaya antes que Y."}
notice.crs_assumed: {es: "{file} no indica su sistema de coordenadas. Se ha leído como {crs}: compruébelo en el mapa."}
notice.power_estimated: {es: "La curva de potencia de «{name}» es una estimación, no un dato del fabricante."}
notice.power_fitted: {es: "La curva de potencia de «{name}» se ha ajustado a datos de operación y se prolonga hasta 25 m/s."}
notice.odd_power: {es: "A 8 m/s, «{name}» extrae el {percent} % de la potencia del viento. Revise su rotor y su unidad de potencia."}
notice.turbulence_assumed: {es: "No se indicó la turbulencia ambiente; se supone un {percent} %."}
notice.turbulence_over_class: {es: "Aerogeneradores con más turbulencia de la que admite su clase: {count}."}
notice.neighbour_type_assumed: {es: "Los aerogeneradores de «{name}» no tienen modelo; se suponen «{type}»."}
notice.off_wind_grid: {es: "Estos aerogeneradores quedan fuera de la malla de recurso y reciben el viento de su borde: {labels}."}
notice.wind_grid_gap: {es: "La malla de recurso no cubre el {percent} % del emplazamiento. La búsqueda excluye ese suelo."}
notice.rows_dropped: {es: "De {rows} registros se omiten: {missing} sin dato, {stuck} con el sensor bloqueado y {excluded} excluidos."}
notice.low_coverage: {es: "La serie de viento solo cubre el {percent} % de su periodo."}
notice.short_series: {es: "La serie de viento dura {days} días y puede omitir una estación. Corríjala a largo plazo."}
notice.no_long_term: {es: "La serie de viento dura {days} días y no está corregida a largo plazo. Otros años pueden diferir."}
notice.repeated_stamps: {es: "Hay {count} marcas de tiempo repetidas, como en un cambio de hora. Se usan todos sus registros."}
notice.untimed_rows: {es: "Se han omitido {count} registros cuya fecha no se puede leer."}
notice.day_first: {es: "Las fechas se han leído con el día primero, pues solo así son seguidas. Si no es así, indique `dates`."}
notice.month_first: {es: "Las fechas se han leído con el mes primero, pues solo así son seguidas. Si no es así, indique `dates`."}
notice.pooled: {es: "El archivo contiene {count} aerogeneradores o sensores, cuyos registros se han reunido."}
notice.weak_correlation: {es: "La corrección a largo plazo es débil: R² es {r_squared}, con {days} días."}
notice.density_differs: {es: "La densidad del aire en la torre es de {measured} kg/m³, pero el estudio usa {used} kg/m³."}
notice.fit_differs: {es: "La energía de los ajustes de Weibull difiere un {percent} % de la del histograma medido."}
notice.atlas_flat: {es: "Un atlas eólico da el viento sobre suelo llano con una rugosidad de {roughness_m} m, sin el efecto del relieve."}
notice.atlas_far: {es: "El punto del atlas eólico está a {distance_km} km del emplazamiento."}
notice.terrain_gap: {es: "El archivo del terreno no tiene datos en el {percent} % del emplazamiento."}
notice.far_feature: {es: "«{name}» está a {distance_km} km del emplazamiento. Revise sus coordenadas y su orden."}
notice.no_roads: {es: "No se indicó ningún vial existente, así que no se incluye el coste del acceso."}
notice.no_power_line: {es: "No se indicó ninguna línea eléctrica, así que no se incluye el coste de la evacuación."}
notice.network_redesigned: {es: "La red guardada en el estudio no corresponde a su implantación, y se ha diseñado otra."}
notice.negative_npv: {es: "Con este precio y estos costes, el parque no alcanza su tasa de descuento."}
notice.no_turbines: {es: "La implantación no tiene aerogeneradores."}
notice.grid_capacity: {es: "«{name}» recibe {load_mw} MW y solo admite {limit_mw} MW."}
notice.substation_capacity:
  es: "La subestación {substation} recibe {load_mw} MW y las tablas de costes terminan en {limit_mw} MW."
notice.road_gradient:
  es: "Viales nuevos con más de un {limit_percent} % de pendiente: {count}. La mayor es del {gradient_percent} %."
notice.idle_substation: {es: "La subestación {substation} se construye y se paga, pero no recibe ningún aerogenerador."}
notice.vat_left: {es: "Las ventas solo recuperan el {percent} % del IVA de la inversión. El resto se da por perdido."}
notice.low_cover: {es: "En el año {year}, el parque solo cubre el {percent} % de la cuota del préstamo."}
notice.flicker_hours: {es: "«{name}» tiene {hours} horas de parpadeo al año y supera el límite de {limit}."}
notice.flicker_minutes: {es: "«{name}» tiene {minutes} minutos de parpadeo en un día y supera el límite de {limit}."}
notice.visibility:
  es: "El número de aerogeneradores visibles desde «{name}» es {count} y supera su límite de {limit}."
notice.flat_view:
  es: "No hay terreno, así que solo la curvatura terrestre oculta los aerogeneradores a los miradores."
notice.viewpoint_off_terrain: {es: "«{name}» queda fuera de los datos del terreno y toma la cota más cercana."}
notice.flicker_over:
  es: "Viviendas con más parpadeo de sombras que el recomendado: {count}. Se informa, sin limitarlo."
notice.screening_rule: {es: "La norma «{name}» prescribe otro método de cálculo. Los niveles frente a ella son solo orientativos."}
notice.sound_at_loudest: {es: "«{name}» no tiene potencia acústica por velocidad, así que se toma la máxima con todo viento."}
notice.noise_taken: {es: "Los otros parques ya dan {level_dba} dB(A) en «{name}», cuyo límite es de {limit_dba} dB(A)."}
notice.capacity: {es: "Los aerogeneradores suman {capacity_mw} MW, por encima del límite de {limit_mw} MW."}
notice.investment: {es: "La inversión es de {investment} {money}, por encima del límite de {limit} {money}."}
notice.mixed_types: {es: "El parque debe tener un solo modelo de aerogenerador, y tiene {count}."}
notice.noise_margin: {es: "El nivel en «{name}» queda {margin_db} dB bajo su límite, y el estudio reserva {needed_db} dB."}
notice.blades: {es: "Las palas de {turbine} tocarían el suelo: su buje está a {hub_m} m y ellas miden {radius_m} m."}
