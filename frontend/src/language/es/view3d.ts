export const view3d = {
  "3-D": "3D",
  "3-D view": "Vista 3D",
  "Drag or use the arrow keys to turn. Scroll, pinch or press + and − to zoom. Hold Shift to move.":
    "Arrastre o use las flechas para girar. Acerque con la rueda, con dos dedos o con + y −. Con Mayús, se desplaza.",
  "Loading the 3-D view…": "Cargando la vista 3D…",
  "The 3-D view could not be loaded. Check the connection, and reload the page.":
    "No se ha podido cargar la vista 3D. Compruebe la conexión y recargue la página.",
  "The 3-D view needs WebGL 2, which this browser does not offer. Turn on its graphics acceleration, or try another browser.":
    "La vista 3D necesita WebGL 2, que este navegador no ofrece. Active su aceleración gráfica o pruebe con otro navegador.",
  "The terrain and the turbines in 3-D": "El terreno y los aerogeneradores en 3D",
  "View from": "Ver desde",
  "Above the site": "Sobre el emplazamiento",
  "Viewpoint: {name}": "Mirador: {name}",
  "Dwelling: {name}": "Vivienda: {name}",
  "Vertical exaggeration": "Exageración vertical",
  "Reset the view": "Restablecer la vista",
  "Save picture": "Guardar imagen",
  "Looking towards {degrees}°": "Mirando hacia {degrees}°",
  "The study has no terrain, so the ground is level.": "El estudio no tiene terreno, así que el suelo es llano.",
  "Only the ground is stretched: turbines keep their size.":
    "Solo se estira el terreno: los aerogeneradores conservan su tamaño.",
  "Bare ground: trees and buildings hide nothing.": "Terreno desnudo: árboles y edificios no ocultan nada.",
  "Turbines are to scale, and face the main wind, from {degrees}°.":
    "Los aerogeneradores están a escala y encaran el viento dominante, de {degrees}°.",
} as const;
