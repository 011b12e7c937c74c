- en: The run could not go on, because a disk of the server was full.
  es: El cálculo no pudo continuar porque un disco del servidor estaba lleno.
- en: A disk of the server is full. Nothing was changed.
  es: Un disco del servidor está lleno. No se ha cambiado nada.
