# An operating plant.
- en: A synthetic plant in operation, with half a year of SCADA in which the grid curtails it now and then.
  es: Un parque sintético en operación, con medio año de SCADA en el que la red lo limita de vez en cuando.
- en: The run has no model of a plant yet.
  es: El cálculo aún no tiene un modelo del parque.
- en: this is not the model of a plant. Fitting one writes such a file.
  es: esto no es el modelo de un parque. Ese archivo se escribe al ajustar uno.
- en: this Cierzo reads plant models of version {own}, not {version}. A newer one may read it.
  es: este Cierzo lee modelos de parque de la versión {own}, no de la {version}. Uno más reciente quizá lo lea.
- en: this model has no calibration.
  es: este modelo no tiene ninguna calibración.
- en: The station is {#distance} km from the nearest turbine. Give it as x, y in {crs}, with longitude or easting
    first.
  es: La estación está a {distance} km del aerogenerador más próximo. Indíquela como x, y en {crs}, con la longitud
    o la X primero.
- en: 'The study needs the plant as it was built: a turbine type, and the layout.'
  es: 'El estudio necesita el parque tal como se construyó: un tipo de aerogenerador y la implantación.'
- en: Say where the station stands that measured the wind.
  es: Indique dónde está la estación que midió el viento.
- en: a plant's series needs headings, and a column of dates and times.
  es: la serie de un parque necesita encabezados y una columna de fechas y horas.
- en: it has no column of power, wind or set-point that is known by its heading.
  es: no tiene ninguna columna de potencia, viento o consigna que se reconozca por su encabezado.
- en: No series has numbers in a column "{name}".
  es: Ninguna serie tiene números en una columna «{name}».
- en: column "{name}" reaches {#top} kW, where the layout allows {#rated} kW. Check the layout, or that the saved
    model is this plant's, and the column's unit.
  es: la columna «{name}» llega a {top} kW, y la implantación admite {rated} kW. Revise la implantación, o que
    el modelo guardado sea de este parque, y la unidad de la columna.
- en: column "{name}" is not the energy of each step. Name a column of power.
  es: la columna «{name}» no es la energía de cada periodo. Indique una columna de potencia.
- en: No column of power was found. Name it.
  es: No se encontró ninguna columna de potencia. Indíquela.
- en: No step of the series has both a wind speed and a direction.
  es: Ningún periodo de la serie tiene a la vez velocidad y dirección del viento.
- en: A calibration for each month needs more than {#count} months of data.
  es: Una calibración para cada mes necesita más de {count} meses de datos.
- en: The plant runs free in {#free} of {#all} steps, which is too few to fit a model to. It takes a few weeks
    of power, wind speed and direction.
  es: El parque marcha libre en {free} de {all} periodos, que no bastan para ajustar un modelo. Hacen falta unas
    semanas de potencia, velocidad y dirección.
- en: No twelve months hold enough data for a calibration. Calibrate once instead.
  es: No hay doce meses con datos suficientes para una calibración. Calibre una sola vez.
- en: The wind's speed and direction were not both found. Name their columns.
  es: No se encontraron la velocidad y la dirección del viento. Indique sus columnas.
- en: The series runs from {first} to {last}, which is too long. Check its dates, or give it in parts.
  es: La serie va del {first} al {last}, que es demasiado. Revise sus fechas o divídala.
- en: 'The series has no mast. Say which turbine''s nacelle stands in for one: {names}.'
  es: 'La serie no tiene torre. Indique qué góndola la sustituye: {names}.'
- en: The series has no turbine "{name}". {+advice}
  es: La serie no tiene ningún aerogenerador «{name}». {advice}
- en: The series holds {#logged} turbines, and the layout has {#count}. They must agree.
  es: La serie tiene {logged} aerogeneradores y la implantación, {count}. Deben coincidir.
- en: its layout, turbines and calibrations do not belong together
  es: su implantación, sus aerogeneradores y sus calibraciones no se corresponden
- en: a run on a plant has a plan, and no other run has
  es: un cálculo de operación tiene un plan, y los demás no
