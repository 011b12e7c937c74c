# Kinds and formats of files, parts of messages, base maps, examples and the sources of noise rules.
- en: '"{@name}"'
  es: «{name}»
- en: series
  es: serie
- en: wind
  es: viento
- en: wind_grid
  es: malla de recurso
- en: periods
  es: periodos
- en: turbine
  es: aerogenerador
- en: geometry
  es: geometría
- en: terrain
  es: terreno
- en: roughness
  es: rugosidad
- en: study
  es: estudio
- en: WAsP generalised wind climate
  es: Clima de viento generalizado de WAsP
- en: WAsP observed wind climate
  es: Clima de viento observado de WAsP
- en: WAsP resource grid
  es: Malla de recurso de WAsP
- en: WAsP map
  es: Mapa de WAsP
- en: WAsP turbine
  es: Aerogenerador de WAsP
- en: WindFarmer turbine
  es: Aerogenerador de WindFarmer
- en: Cierzo study
  es: Estudio de Cierzo
- en: Model of a plant
  es: Modelo de un parque
- en: Study with its files
  es: Estudio con sus archivos
- en: windIO wind energy system
  es: Sistema eólico de windIO
- en: windIO turbine
  es: Aerogenerador de windIO
- en: windIO energy resource
  es: Recurso eólico de windIO
- en: Periods to leave out
  es: Periodos que se excluyen
- en: Wind rose table
  es: Tabla de rosa de vientos
- en: Power curve table
  es: Tabla de curva de potencia
- en: Surfer grid
  es: Malla de Surfer
- en: ESRI ASCII grid
  es: Malla ESRI ASCII
- en: '{+format} contours'
  es: Curvas de nivel ({format})
- en: IEA Task 43 mast description
  es: Descripción de torre de IEA Task 43
- en: Zip archive
  es: Archivo zip
- en: Coordinate list
  es: Lista de coordenadas
- en: Coordinate lists in YAML
  es: Listas de coordenadas en YAML
- en: Windographer text
  es: Texto de Windographer
- en: NRG text
  es: Texto de NRG
- en: Text table
  es: Tabla de texto
- en: Excel table
  es: Tabla de Excel
- en: Local metres
  es: Metros locales
- en: Column {#number}
  es: Columna {number}
- en: speed of {columns}
  es: velocidad de {columns}
- en: direction of {columns}
  es: dirección de {columns}
- en: points
  es: puntos
- en: lines
  es: líneas
- en: polygon
  es: ningún polígono
- en: polygons
  es: polígonos
- en: features
  es: elementos
- en: points or polygons
  es: puntos ni polígonos
- en: boundary
  es: la poligonal
- en: zones
  es: las zonas
- en: soils
  es: los tipos de suelo
- en: roads
  es: los viales
- en: receptors
  es: los receptores
- en: substations
  es: las subestaciones
- en: layout
  es: la implantación
- en: neighbours
  es: los parques vecinos
- en: viewpoints
  es: los miradores
- en: candidates
  es: las posiciones candidatas
- en: Street
  es: Callejero
- en: Satellite
  es: Satélite
- en: Topographic
  es: Topográfico
- en: © OpenStreetMap contributors
  es: © colaboradores de OpenStreetMap
- en: © OpenStreetMap contributors, SRTM; style © OpenTopoMap (CC BY-SA)
  es: © colaboradores de OpenStreetMap, SRTM; estilo © OpenTopoMap (CC BY-SA)
- en: A synthetic hilly site in La Rioja with a village, farms, a road, a power line and a protected area, where
    the noise limits bind.
  es: Un emplazamiento ficticio entre lomas de La Rioja, con un pueblo, granjas, una carretera, una línea eléctrica
    y un espacio protegido, donde mandan los límites de ruido.
- en: A synthetic site in La Rioja. Two parcels on neighbouring ridges, with a village in the valley between them.
  es: Un emplazamiento ficticio en La Rioja. Dos parcelas en cordales vecinos, con un pueblo en el valle que los
    separa.
- en: Synthetic. {+description}
  es: Ficticio. {description}
- en: With a line to the grid. Night limits cut the number of turbines and quiet modes win some back.
  es: Con línea de evacuación. Los límites nocturnos reducen el número de aerogeneradores, y los modos silenciosos
    recuperan algunos.
- en: The wind is best in the north-east, where a hamlet's noise limit keeps most turbines away.
  es: El mejor viento está al nordeste, donde el límite de ruido de una aldea aleja a casi todos los aerogeneradores.
- en: One road and one wind direction. Turbines line the road, out of each other's wakes, as far as the farm allows.
  es: Una carretera y una sola dirección de viento. Los aerogeneradores se alinean junto a ella, sin darse estela,
    hasta donde la granja lo permite.
- en: A village in the middle of the land. Its limit of 35 dB(A) costs turbines, which one of 60 would not.
  es: Un pueblo en medio del terreno. Su límite de 35 dB(A) cuesta aerogeneradores, cosa que no haría uno de 60.
- en: '{+place}, as of about 2015'
  es: '{place}, hacia 2015'
- en: Spain, RD 1367/2007
  es: España, RD 1367/2007
- en: Sweden
  es: Suecia
- en: Germany
  es: Alemania
- en: Denmark
  es: Dinamarca
- en: Flanders
  es: Flandes
- en: The Netherlands
  es: Países Bajos
- en: The UK
  es: Reino Unido
- en: New Zealand
  es: Nueva Zelanda
- en: South Australia
  es: Australia Meridional
- en: The USA
  es: EE. UU.
- en: US states and counties
  es: Estados y condados de EE. UU.
