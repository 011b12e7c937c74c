# Projects, runs, uploads and the catalogue, and what a study still lacks.
- en: There is no such project.
  es: Ese proyecto no existe.
- en: This project was deleted.
  es: Este proyecto se ha eliminado.
- en: There is no such run.
  es: Ese cálculo no existe.
- en: The database does not answer, or its disk is full. Nothing was changed.
  es: La base de datos no responde o su disco está lleno. No se ha cambiado nada.
- en: '"{name}" is a built-in turbine. Give yours another name.'
  es: «{name}» es un aerogenerador predefinido. Dé otro nombre al suyo.
- en: An entry holds its own curves or rating, not a file or another entry.
  es: Una entrada contiene sus propias curvas o su potencia nominal, no un archivo ni otra entrada.
- en: The catalogue has no such entry of your own.
  es: El catálogo no tiene esa entrada entre las suyas.
- en: A file was sent without a name.
  es: Se ha enviado un archivo sin nombre.
- en: '{file}: two files of this name were sent. Rename one, or send them as a zip archive.'
  es: '{file}: se han enviado dos archivos con este nombre. Cambie el nombre de uno o envíelos en un zip.'
- en: The project has no such file.
  es: El proyecto no tiene ese archivo.
- en: The run has no layout yet.
  es: El cálculo aún no tiene implantación.
- en: The study has no terrain, or no boundary yet.
  es: El estudio no tiene terreno, o aún no tiene poligonal.
- en: The study has no resource grid, or no boundary yet.
  es: El estudio no tiene malla de recurso, o aún no tiene poligonal.
- en: The run has no shadow flicker for that receptor.
  es: El cálculo no tiene parpadeo de sombras para ese receptor.
- en: The run has no such receptor.
  es: El cálculo no tiene ese receptor.
- en: Give either example or study.
  es: Indique example o study, no ambos.
- en: Pick a turbine from the catalogue, or upload the maker's file.
  es: Elija un aerogenerador del catálogo o suba el archivo del fabricante.
- en: The search is limited by turbulence, so "{name}" needs its turbulence class.
  es: La búsqueda está limitada por turbulencia, así que «{name}» necesita su clase de turbulencia.
- en: Draw or import the boundary.
  es: Dibuje o importe la poligonal.
- en: Zones, setbacks and slope cover the whole site, so no land is left for turbines.
  es: Las zonas, los retranqueos y la pendiente cubren todo el emplazamiento, y no queda suelo para aerogeneradores.
- en: Upload a wind file, or type a wind rose.
  es: Suba un archivo de viento o escriba una rosa de vientos.
- en: The study is not ready. {+reasons}
  es: El estudio no está listo. {reasons}
- en: The study has no layout to work on. Optimise the layout first.
  es: El estudio no tiene una implantación con la que trabajar. Optimícela primero.
- en: Only a search that is paused, stopped or done can go on.
  es: Solo puede continuar una búsqueda en pausa, detenida o terminada.
- en: The run has no such trade-off.
  es: El cálculo no tiene ese compromiso.
- en: The run has no layout to report on.
  es: El cálculo no tiene una implantación de la que informar.
- en: CIERZO_TILES should be "off", or a JSON list of {"name", "url", "attribution"}.
  es: CIERZO_TILES debe ser "off" o una lista JSON de {"name", "url", "attribution"}.
- en: '{file}: there is no such file among the project''s uploads. Upload it first.'
  es: '{file}: ese archivo no está entre los del proyecto. Súbalo primero.'
- en: '{file}: with lonlat, geometry must be inline.'
  es: '{file}: con lonlat, la geometría debe ir dentro del estudio.'
- en: The study was changed elsewhere since you read it. Read it again.
  es: El estudio se ha modificado en otro lugar desde que lo abrió. Vuelva a cargarlo.
- en: There is no example "{name}". {+hint}
  es: No existe el ejemplo «{name}». {hint}
- en: Cierzo failed on this study ({error}). The worker's log has the details.
  es: Cierzo ha fallado con este estudio ({error}). Los detalles están en el registro del proceso de cálculo.
- en: 'The worker ended {#count} times during this run. It may be out of memory: see its log.'
  es: 'El proceso de cálculo se ha interrumpido {count} veces. Puede que le falte memoria: consulte su registro.'
