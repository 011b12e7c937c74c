# Files of shapes and of terrain, and coordinate systems.
- en: 'it holds no elevations: contours need a height, as z or in a column named elevation.'
  es: 'no contiene cotas: las curvas de nivel necesitan una altura, como z o en una columna llamada elevation.'
- en: its elevations all lie on one line.
  es: todas sus cotas están en una misma línea.
- en: this is not a GeoTIFF, an ESRI ASCII grid or a Surfer grid.
  es: no es un GeoTIFF, una malla ESRI ASCII ni una malla de Surfer.
- en: it holds {#count} elevation grids. Give one; tiles can be merged in a GIS program.
  es: contiene {count} mallas de elevaciones. Use una sola; las hojas se pueden unir en un programa SIG.
- en: it has {#width} × {#height} cells, over the limit of {#limit}.
  es: tiene {width} × {height} celdas y supera el límite de {limit}.
- en: this is a colour picture, not a grid of elevations.
  es: es una imagen en color, no una malla de elevaciones.
- en: it is not georeferenced.
  es: no está georreferenciado.
- en: this {+format} is damaged or cut short.
  es: este archivo ({format}) está dañado o incompleto.
- en: it holds no elevations.
  es: no contiene cotas.
- en: it does not cover the site or its surroundings. Check the coordinate system of each.
  es: no cubre el emplazamiento ni su entorno. Revise el sistema de coordenadas de ambos.
- en: 'this is not valid GeoJSON: {+problem}.'
  es: 'no es GeoJSON válido: {problem}.'
- en: 'this is not valid GeoJSON: a feature lacks its type, geometry or coordinates.'
  es: 'no es GeoJSON válido: a un elemento le falta el tipo, la geometría o las coordenadas.'
- en: this {format} file is damaged or cut short.
  es: este archivo {format} está dañado o incompleto.
- en: this YAML is not a study or a windIO plant file, and holds no list of coordinates.
  es: este YAML no es un estudio ni una planta de windIO, y no contiene ninguna lista de coordenadas.
- en: a shapefile needs its .shx, .dbf and .prj files with it, and the .shx is missing.
  es: un shapefile necesita sus archivos .shx, .dbf y .prj, y falta el .shx.
- en: this is a binary drawing. Save it as ASCII DXF.
  es: es un dibujo binario. Guárdelo como DXF ASCII.
- en: this is not a {suffix} file, or it is damaged.
  es: no es un archivo {suffix}, o está dañado.
- en: it holds no points, lines or polygons.
  es: no contiene puntos, líneas ni polígonos.
- en: one of its coordinates is infinite or not a number.
  es: una de sus coordenadas es infinita o no es un número.
- en: it has {#count} vertices, over the limit of {#limit}. Clip or simplify it.
  es: tiene {count} vértices y supera el límite de {limit}. Recórtelo o simplifíquelo.
- en: it has no limit within {#distance} km of the site. Check its coordinate system.
  es: no tiene ningún límite a menos de {distance} km del emplazamiento. Revise su sistema de coordenadas.
- en: it holds {#value}, which is not a limit in dB(A).
  es: contiene el valor {value}, que no es un límite en dB(A).
- en: '{file}: none of its grids is named Elevation.'
  es: '{file}: ninguna de sus mallas se llama Elevation.'
- en: '{file}: a grid of limits is a GeoTIFF, an ESRI ASCII grid or a Surfer grid.'
  es: '{file}: una malla de límites es un GeoTIFF, una malla ESRI ASCII o una malla de Surfer.'
- en: it has no layer "{name}". {+hint}
  es: no tiene la capa «{name}». {hint}
- en: it holds no {+shapes}, so it cannot give the {+use}.
  es: no contiene {shapes}, así que no sirve para {use}.
- en: it has several layers ({layers}). Name one with `layer`.
  es: tiene varias capas ({layers}). Indique una con `layer`.
- en: '{+problem} If its latitude comes first, set swap_xy.'
  es: '{problem} Si la latitud va primero, active swap_xy.'
- en: '{file}, feature {#number}'
  es: '{file}, elemento {number}'
- en: it does not name its coordinate system. Give a crs, like EPSG:25830.
  es: no indica su sistema de coordenadas. Indique un crs, como EPSG:25830.
- en: '"{crs}" is not a known coordinate system. Give a code such as EPSG:25830'
  es: «{crs}» no es un sistema de coordenadas conocido. Indique un código como EPSG:25830
- en: '"{crs}" is not a map''s coordinate system. Give a code such as EPSG:25830'
  es: «{crs}» no es un sistema de coordenadas cartográfico. Indique un código como EPSG:25830
- en: there is no way to convert {+source} to {+target}
  es: no hay forma de convertir de {source} a {target}
- en: ({x}, {y}) is not a position near the site in {+crs}. {+advice}.
  es: ({x}, {y}) no es una posición cercana al emplazamiento en {crs}. {advice}.
- en: Longitude comes first; for metres, set crs
  es: La longitud va primero; si son metros, indique crs
- en: Check crs
  es: Revise crs
- en: the site is {#width} km across, over the limit of {#limit} km. Check that its coordinates are in {+crs}.
  es: el emplazamiento mide {width} km de ancho y supera el límite de {limit} km. Compruebe que sus coordenadas
    están en {crs}.
- en: this is not a WAsP .map file, which has a title, two fixed points and a height scale.
  es: no es un archivo .map de WAsP, que tiene un título, dos puntos fijos y una escala de alturas.
- en: its two fixed points are the same, or it has over {#count} points.
  es: sus dos puntos fijos coinciden, o tiene más de {count} puntos.
- en: line {#line} should give an elevation or two roughnesses, and a number of points.
  es: la línea {line} debe dar una cota o dos rugosidades, y un número de puntos.
- en: the record on line {#line} promises {#count} points. Is the file cut short?
  es: el registro de la línea {line} anuncia {count} puntos. ¿Está incompleto el archivo?
- en: it holds no lines.
  es: no contiene líneas.
- en: it holds no lines of roughness.
  es: no contiene líneas de rugosidad.
