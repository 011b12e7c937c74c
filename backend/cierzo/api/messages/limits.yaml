# What is too large, too deep or too slow, or points outside the project.
- en: The upload is over the limit of {#size} MB. Send fewer files at once, or zip them.
  es: El envío supera el límite de {size} MB. Envíe menos archivos a la vez, o comprímalos en un zip.
- en: The request is over the limit of {#size} MB.
  es: La petición supera el límite de {size} MB.
- en: Cierzo failed on this request. The server's log has the details under {id}.
  es: Cierzo ha fallado con esta petición. Los detalles están en el registro del servidor, bajo {id}.
- en: the zip archive has an unusual compression. Zip it again with the usual one, deflate.
  es: el archivo zip tiene una compresión poco común. Vuelva a comprimirlo con la habitual, deflate.
- en: it is larger than the limit of {#size} MB for YAML.
  es: supera el límite de {size} MB para YAML.
- en: '{file}: it includes over {#count} files.'
  es: '{file}: incluye más de {count} archivos.'
- en: it holds over {#count} GIS files. Keep only what is needed.
  es: contiene más de {count} archivos SIG. Deje solo lo necesario.
- en: it is damaged, or takes over {#seconds} s or {#size} GB to read.
  es: está dañado, o leerlo requiere más de {seconds} s o de {size} GB.
- en: its layer "{layer}" is a view, not a table. Export it to a new GeoPackage.
  es: su capa «{layer}» es una vista, no una tabla. Expórtela a un GeoPackage nuevo.
- en: it has over {#count} vertices. Clip or simplify it.
  es: tiene más de {count} vértices. Recórtelo o simplifíquelo.
- en: A study holds at most {#viewpoints} viewpoints and {#substations} substations.
  es: Un estudio admite como máximo {viewpoints} miradores y {substations} subestaciones.
- en: its wind has over {#directions} directions or {#speeds} speeds.
  es: su viento tiene más de {directions} direcciones o de {speeds} velocidades.
- en: a circle's radius must be above 0 and at most {#radius} km.
  es: el radio de un círculo debe ser mayor que 0 y como máximo de {radius} km.
- en: there are over {#count} features. Keep only those near the site.
  es: hay más de {count} elementos. Deje solo los cercanos al emplazamiento.
- en: the shapes have over {#count} vertices in all, counting one for each 100 m of line. Clip or simplify them.
  es: las geometrías suman más de {count} vértices, contando uno por cada 100 m de línea. Recórtelas o simplifíquelas.
- en: it crosses itself over {#count} times. Check the order of its vertices.
  es: se cruza consigo misma más de {count} veces. Compruebe el orden de sus vértices.
- en: a coordinate system may not name a file or be JSON. Give a code such as EPSG:25830
  es: un sistema de coordenadas no puede nombrar un archivo ni ser JSON. Indique un código como EPSG:25830
- en: features and collections are nested over {#depth} deep
  es: los elementos y las colecciones están anidados a más de {depth} niveles
- en: Noise would be judged at over {#count} points. Keep the nearer receptors.
  es: El ruido se evaluaría en más de {count} puntos. Deje los receptores más cercanos.
- en: The run reached the limit of 24 hours at a time.
  es: El cálculo alcanzó el límite de 24 horas seguidas.
