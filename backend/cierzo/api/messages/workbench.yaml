# Patterns, sweeps, histories and archives.
- en: This run has not searched for layouts.
  es: Este cálculo no ha buscado implantaciones.
- en: The run has no such layout.
  es: El cálculo no tiene esa implantación.
- en: That run belongs to another project.
  es: Ese cálculo es de otro proyecto.
- en: Give `sweep` with the kind sweep, and only then.
  es: Indique `sweep` con el tipo sweep, y solo entonces.
- en: Give the positions themselves here, not a file.
  es: Indique aquí las propias posiciones, no un archivo.
- en: map.html takes Leaflet from the page, which is not built. Run scripts/run once.
  es: map.html toma Leaflet de la página, que no está compilada. Ejecute scripts/run una vez.
- en: No place of the pattern is on buildable land. Shift it, or bring its places closer.
  es: Ninguna posición de la malla cae en suelo apto. Desplácela o junte más sus posiciones.
- en: A pattern cannot keep to candidate sites. Remove them, or use another method.
  es: Una malla no puede ceñirse a posiciones candidatas. Quítelas o use otro método.
- en: The values of this sweep are numbers from {#low} to {#high}, not "{value}".
  es: Los valores de este barrido son números de {low} a {high}, no «{value}».
- en: A number of directions is a whole number, not {#value}.
  es: El número de direcciones es un entero, no {value}.
- en: A sweep over the spacing needs a pattern, or at least two turbines.
  es: Un barrido de la separación necesita una malla o al menos dos aerogeneradores.
- en: '"{name}" is neither in turbines nor in the catalogue. {+advice}'
  es: '«{name}» no está en turbines ni en el catálogo. {advice}'
- en: Two turbines stand on one spot, so the layout cannot be stretched. Move one.
  es: Hay dos aerogeneradores en el mismo punto, así que la implantación no se puede estirar. Mueva uno.
- en: 'This is not the archive of a project: it has no project.json.'
  es: 'Este no es el archivo de un proyecto: no tiene project.json.'
- en: this Cierzo reads archives of version {#known}, not {#given}. A newer one may read it
  es: este Cierzo lee archivos de la versión {known}, no de la {given}. Quizá lo lea uno más reciente
- en: 'project.json: it is damaged or cut short.'
  es: 'project.json: está dañado o incompleto.'
- en: 'pattern: "{name}" is not in turbines. {+advice}'
  es: 'pattern: «{name}» no está en turbines. {advice}'
- en: The pattern is too fine for a site of this size. Widen it, or limit its rows and columns.
  es: La malla es demasiado fina para un emplazamiento de este tamaño. Ábrala o limite sus filas y columnas.
