# Names that Cierzo gives. Only these are translated in the place of a {@name}.
- en: Boundary
  es: Poligonal
- en: Dwelling {#number}
  es: Vivienda {number}
- en: Zone {#number}
  es: Zona {number}
- en: Road {#number}
  es: Vial {number}
- en: Power line {#number}
  es: Línea eléctrica {number}
- en: Substation {#number}
  es: Subestación {number}
- en: Neighbouring farm {#number}
  es: Parque vecino {number}
- en: Viewpoint {#number}
  es: Mirador {number}
- en: Candidate sites {#number}
  es: Posiciones candidatas {number}
- en: Soil {#number}
  es: Suelo {number}
- en: Raster, {#limit} dB(A)
  es: Ráster, {limit} dB(A)
- en: Untitled project
  es: Proyecto sin título
- en: Untitled study
  es: Estudio sin título
- en: Sweden, rural
  es: Suecia, rural
- en: Sweden, residential
  es: Suecia, residencial
- en: Germany, rural
  es: Alemania, rural
- en: Germany, residential
  es: Alemania, residencial
- en: Germany, purely residential
  es: Alemania, solo residencial
- en: Denmark, rural
  es: Dinamarca, rural
- en: Denmark, residential
  es: Dinamarca, residencial
- en: Spain, residential
  es: España, residencial
- en: Spain, health and schools
  es: España, sanitario y docente
- en: Flanders, rural
  es: Flandes, rural
- en: Flanders, residential
  es: Flandes, residencial
- en: Wallonia
  es: Valonia
- en: Finland
  es: Finlandia
- en: France
  es: Francia
- en: Netherlands
  es: Países Bajos
- en: Norway
  es: Noruega
- en: United Kingdom
  es: Reino Unido
- en: New Zealand, rural
  es: Nueva Zelanda, rural
- en: New Zealand, residential
  es: Nueva Zelanda, residencial
- en: South Australia, rural
  es: Australia Meridional, rural
- en: South Australia, residential
  es: Australia Meridional, residencial
- en: Alberta and Ontario
  es: Alberta y Ontario
- en: USA, federal guideline
  es: EE. UU., directriz federal
- en: USA, states and counties
  es: EE. UU., estados y condados
