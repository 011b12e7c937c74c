# What the code puts together in ways that the test of stale entries cannot follow.
- en: power lines
  es: las líneas eléctricas
- en: give one kind of price, not {first} and {second}
  es: indique un solo tipo de precio, no {first} y {second}
- en: give one kind of price, not {first} and {second} and {third}
  es: indique un solo tipo de precio, no {first}, {second} y {third}
- en: 1 Point
  es: 1 punto
- en: '{#count} Point'
  es: '{count} puntos'
- en: 1 LineString
  es: 1 línea
- en: '{#count} LineString'
  es: '{count} líneas'
- en: 1 Polygon
  es: 1 polígono
- en: '{#count} Polygon'
  es: '{count} polígonos'
- en: 1 MultiPoint
  es: 1 grupo de puntos
- en: '{#count} MultiPoint'
  es: '{count} grupos de puntos'
- en: 1 MultiLineString
  es: 1 línea múltiple
- en: '{#count} MultiLineString'
  es: '{count} líneas múltiples'
- en: 1 MultiPolygon
  es: 1 polígono múltiple
- en: '{#count} MultiPolygon'
  es: '{count} polígonos múltiples'
- en: 1 GeometryCollection
  es: 1 colección
- en: '{#count} GeometryCollection'
  es: '{count} colecciones'
