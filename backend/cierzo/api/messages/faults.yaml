- en: The run could not go on, because a disk of the server was full.
  es: El cálculo no pudo continuar porque un disco del servidor estaba lleno.
