# Files of wind.
- en: a long-term correction needs times in both series.
  es: una corrección a largo plazo necesita fechas en las dos series.
- en: '{file}: it does not give its height, which shear needs. Set height_m.'
  es: '{file}: no indica su altura, necesaria para la cizalladura. Indique height_m.'
- en: '{file}: it gives a height of {#height} m. Set height_m.'
  es: '{file}: da una altura de {height} m. Indique height_m.'
- en: read as {+crs}, it does not cover the site. Give its crs.
  es: leído como {crs}, no cubre el emplazamiento. Indique su crs.
- en: a roughness map needs the boundary. Draw or import that first.
  es: un mapa de rugosidad necesita la poligonal. Dibújela o impórtela primero.
- en: '{file}: it holds no wind. Give a series, a .tab or .lib file, or a resource grid.'
  es: '{file}: no contiene datos de viento. Use una serie, un archivo .tab o .lib, o una malla de recurso.'
- en: line {#line} is not a point with {#count} sectors. Is it cut short?
  es: la línea {line} no es un punto con {count} sectores. ¿Está incompleta?
- en: 'this is not a WAsP .wrg or .rsf file: it has no line of a point with its sectors.'
  es: 'no es un archivo .wrg ni .rsf de WAsP: no tiene ninguna línea con un punto y sus sectores.'
- en: '{#points} points of {#sectors} sectors are over the limit of {#limit} in all.'
  es: '{points} puntos de {sectors} sectores superan el límite de {limit} en total.'
- en: its first line promises {#columns} × {#rows} points, but it has {#count}.
  es: su primera línea anuncia {columns} × {rows} puntos, pero tiene {count}.
- en: it gives a height above the ground of {#height} m.
  es: da una altura sobre el suelo de {height} m.
- en: it holds no grids named like "Sector 1 Height 80m Weibull-A.grd".
  es: no contiene mallas con nombres como «Sector 1 Height 80m Weibull-A.grd».
- en: at {#height} m, the {grid} of sector {#sector} is missing or of another size.
  es: a {height} m, la malla {grid} del sector {sector} falta o tiene otro tamaño.
- en: 'this is not a WAsP .lib file: no line gives its numbers of roughnesses, heights and sectors.'
  es: 'no es un archivo .lib de WAsP: ninguna línea da su número de rugosidades, alturas y sectores.'
- en: '{#classes} roughnesses, {#heights} heights and {#sectors} sectors need {#needed} numbers, but it has {#count}.
    Is it cut short?'
  es: '{classes} rugosidades, {heights} alturas y {sectors} sectores necesitan {needed} números, pero tiene {count}.
    ¿Está incompleto?'
- en: its roughnesses and heights must each rise, and no number may be negative.
  es: sus rugosidades y sus alturas deben ser crecientes, y ningún número puede ser negativo.
- en: every frequency of a roughness is 0.
  es: todas las frecuencias de una rugosidad son 0.
- en: 'line {#line} has {#count} numbers, and needs {#needed}: {+meaning}.'
  es: 'la línea {line} tiene {count} números y necesita {needed}: {meaning}.'
- en: a speed, then one for each sector
  es: una velocidad y, después, uno por sector
- en: a frequency for each sector
  es: una frecuencia por sector
- en: line {#line} has a negative number, {#value}.
  es: la línea {line} tiene un número negativo, {value}.
- en: this is not a WAsP .tab file, which has a title; latitude, longitude and height; sectors, speed factor and
    direction offset; the sector frequencies; and a line per speed bin.
  es: no es un archivo .tab de WAsP, que tiene un título; latitud, longitud y altura; sectores, factor de velocidad
    y desfase de dirección; las frecuencias de los sectores; y una línea por intervalo de velocidad.
- en: line {#line} must give the number of sectors (1 to 360) and a speed factor above 0.
  es: la línea {line} debe dar el número de sectores (de 1 a 360) y un factor de velocidad mayor que 0.
- en: line {#line} marks the file as type {#type}. Only histograms (type 0) are read.
  es: la línea {line} marca el archivo como de tipo {type}. Solo se leen histogramas (tipo 0).
- en: the speed {#speed} has two lines.
  es: la velocidad {speed} tiene dos líneas.
- en: a sector has a frequency but no speeds, or no sector has any wind.
  es: un sector tiene frecuencia pero no velocidades, o ningún sector tiene viento.
- en: a sector's bins add up to {#total} per mille, not 1000. Is the file cut short?
  es: los intervalos de un sector suman {total} por mil, no 1000. ¿Está incompleto el archivo?
- en: no point in it has any wind.
  es: ninguno de sus puntos tiene viento.
- en: 'Weibull A reaches {#a} m/s and k {#k}: it is damaged.'
  es: 'la A de Weibull llega a {a} m/s y la k a {k}: está dañado.'
- en: The resource grids differ in their numbers of sectors.
  es: Las mallas de recurso tienen distinto número de sectores.
- en: Two of the resource grids are for the same height.
  es: Dos de las mallas de recurso son de la misma altura.
- en: it shares {#days} days of changing wind with the mast, and needs at least {#needed}.
  es: comparte con la torre {days} días de viento variable, y necesita al menos {needed}.
- en: no column looks like a wind speed. Name it in columns.speed; the columns are {columns}.
  es: ninguna columna parece una velocidad del viento. Indíquela en columns.speed; las columnas son {columns}.
- en: no column looks like a wind direction. Name it in columns.direction.
  es: ninguna columna parece una dirección del viento. Indíquela en columns.direction.
- en: 'column "{name}" has no usable wind: of {#rows} rows, {#missing} are missing, {#stuck} stuck and {#calm}
    calm. Choose other columns, or set keep_stuck.'
  es: 'la columna «{name}» no tiene viento utilizable: de {rows} registros, hay {missing} sin dato, {stuck} con
    el sensor bloqueado y {calm} en calma. Elija otras columnas o active keep_stuck.'
