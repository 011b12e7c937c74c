# Tables of series, curves and coordinates, and turbine files.
- en: column "{name}" runs from {#least} to {#most}, which looks like radians. Set units.direction to "rad".
  es: la columna «{name}» va de {least} a {most}, y parece estar en radianes. Indique «rad» en units.direction.
- en: column "{name}" is mostly about {#value}, which is too much for m/s. Set units.speed, or choose another
    column.
  es: la columna «{name}» ronda el valor {value}, demasiado para ser m/s. Indique units.speed o elija otra columna.
- en: 'no two columns look like coordinates. Name them in columns: {columns}.'
  es: 'no hay dos columnas que parezcan coordenadas. Indíquelas en columns: {columns}.'
- en: row {#row} of the table has {+cells}, which is not a position.
  es: la fila {row} de la tabla tiene {cells}, que no es una posición.
- en: name its columns of wind speed and power under columns. It has {columns}.
  es: indique en columns sus columnas de velocidad del viento y de potencia. Tiene {columns}.
- en: column "{name}" is never above 0.
  es: la columna «{name}» nunca es mayor que 0.
- en: at {#speed} m/s the power is "{text}".
  es: a {speed} m/s la potencia es «{text}».
- en: column "{name}" holds no dates.
  es: la columna «{name}» no contiene fechas.
- en: '{#count} of its times cannot be read, such as "{text}".'
  es: no se pueden leer {count} de sus fechas, como «{text}».
- en: a table of periods has a column of starts and one of stops, and no measurements.
  es: una tabla de periodos tiene una columna de inicios y otra de finales, y ninguna medida.
- en: '"{text}" is not a time.'
  es: «{text}» no es una fecha.
- en: it has no column "{name}". {+hint}
  es: no tiene la columna «{name}». {hint}
- en: it has over {#columns} columns or {#cells} cells. Keep only what is needed.
  es: tiene más de {columns} columnas o de {cells} celdas. Deje solo lo necesario.
- en: '{+line} has more than the {#count} cells of the others, or an open quote.'
  es: '{line} tiene más celdas que las {count} de las demás, o unas comillas sin cerrar.'
- en: line {#line}
  es: la línea {line}
- en: a line
  es: una línea
- en: its sheet has over {#count} cells. Keep only what is needed.
  es: su hoja tiene más de {count} celdas. Deje solo lo necesario.
- en: this workbook is damaged or has a password.
  es: este libro está dañado o tiene contraseña.
- en: it holds no table of numbers.
  es: no contiene ninguna tabla de números.
- en: it holds no table of numbers with two or more columns.
  es: no contiene ninguna tabla de números con dos o más columnas.
- en: no table of numbers begins in its first {#count} lines.
  es: en sus primeras {count} líneas no empieza ninguna tabla de números.
- en: '"{text}" is not a date when it is read {order}.'
  es: «{text}» no es una fecha si se lee como {order}.
- en: 'the date "{text}" is ambiguous: the day or the month may come first. Set dates to day_first or month_first.'
  es: 'la fecha «{text}» es ambigua: puede ir primero el día o el mes. Indique day_first o month_first en dates.'
- en: '{file}: it holds no turbine. Give a .wtg, .trbx or windIO file, or a table.'
  es: '{file}: no contiene ningún aerogenerador. Use un archivo .wtg, .trbx o windIO, o una tabla.'
- en: '{file}: a table does not give the rotor. Set rotor_diameter_m of "{name}".'
  es: '{file}: una tabla no da el rotor. Indique rotor_diameter_m de «{name}».'
- en: '{key} should be a number, but is "{text}".'
  es: '{key} debe ser un número, pero es «{text}».'
- en: a PerformanceTable has fewer than two DataPoints.
  es: una PerformanceTable tiene menos de dos DataPoints.
- en: 'this is not a .wtg or .trbx file, which is XML: {+problem}.'
  es: 'no es un archivo .wtg ni .trbx, que son XML: {problem}.'
- en: 'this is not a .wtg or .trbx file: it has no WindTurbineGenerator with a PerformanceTable.'
  es: 'no es un archivo .wtg ni .trbx: no tiene ningún WindTurbineGenerator con una PerformanceTable.'
- en: a curve needs power in at least {#count} speed bins of {#width} m/s, and it has too few.
  es: una curva necesita potencia en al menos {count} intervalos de velocidad de {width} m/s, y no tiene tantos.
