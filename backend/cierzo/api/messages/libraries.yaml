# The commonest words of pydantic, as study/section.py leaves them, and of the readers of YAML, JSON and XML.
- en: '{+problem}, not ''{given}'''
  es: '{problem}, no «{given}»'
- en: '{+problem}, not "{given}"'
  es: '{problem}, no «{given}»'
- en: should be greater than {#limit}
  es: debe ser mayor que {limit}
- en: should be greater than or equal to {#limit}
  es: debe ser mayor o igual que {limit}
- en: should be less than {#limit}
  es: debe ser menor que {limit}
- en: should be less than or equal to {#limit}
  es: debe ser menor o igual que {limit}
- en: should be a multiple of {#step}
  es: debe ser múltiplo de {step}
- en: should be a finite number
  es: debe ser un número finito
- en: should be a valid number
  es: debe ser un número
- en: should be a valid number, unable to parse string as a number
  es: debe ser un número
- en: should be a valid integer
  es: debe ser un número entero
- en: should be a valid integer, unable to parse string as an integer
  es: debe ser un número entero
- en: should be a valid integer, got a number with a fractional part
  es: debe ser un número entero
- en: should be a valid boolean
  es: debe ser true o false
- en: should be a valid boolean, unable to interpret input
  es: debe ser true o false
- en: should be a valid string
  es: debe ser un texto
- en: should be a valid list
  es: debe ser una lista
- en: should be a valid tuple
  es: debe ser una lista
- en: should be '{choice}'
  es: debe ser '{choice}'
- en: should be '{choices}' or '{last}'
  es: debe ser '{choices}' o '{last}'
- en: String should have at least 1 character
  es: debe tener al menos un carácter
- en: String should have at least {#count} characters
  es: debe tener al menos {count} caracteres
- en: String should have at most {#count} characters
  es: debe tener como máximo {count} caracteres
- en: String should match pattern '{pattern}'
  es: debe seguir el patrón '{pattern}'
- en: '{_kind} should have at least 1 item after validation, not 0'
  es: debe tener al menos un elemento
- en: '{_kind} should have at least {#least} items after validation, not {#count}'
  es: debe tener al menos {least} elementos, no {count}
- en: '{_kind} should have at most {#most} items after validation, not {#count}'
  es: debe tener como máximo {most} elementos, no {count}
- en: Extra inputs are not permitted
  es: esta clave no se admite
- en: JSON decode error
  es: no es JSON válido
- en: Not Found
  es: No se ha encontrado.
- en: mapping values are not allowed here
  es: aquí no puede ir una clave con su valor
- en: could not find expected ':'
  es: faltan los dos puntos
- en: found character {character} that cannot start any token
  es: el carácter {character} no puede ir al principio
- en: found unexpected end of stream
  es: el archivo termina antes de tiempo
- en: expected {wanted} or {other}, but got {found}
  es: se esperaba {wanted} o {other}, y hay {found}
- en: expected <block end>, but found {found}
  es: se esperaba el final del bloque, y hay {found}
- en: expected the node content, but found {found}
  es: se esperaba un valor, y hay {found}
- en: did not find expected {wanted} or {other}
  es: falta {wanted} o {other}
- en: did not find expected key
  es: falta una clave
- en: did not find expected node content
  es: falta un valor
- en: 'Expecting value: line {#line} column {#column} (char {_offset})'
  es: falta un valor en la línea {line}, columna {column}
- en: 'Expecting {mark} delimiter: line {#line} column {#column} (char {_offset})'
  es: falta {mark} en la línea {line}, columna {column}
- en: 'Expecting property name enclosed in double quotes: line {#line} column {#column} (char {_offset})'
  es: falta una clave entre comillas dobles en la línea {line}, columna {column}
- en: 'Unterminated string starting at: line {#line} column {#column} (char {_offset})'
  es: hay un texto sin cerrar desde la línea {line}, columna {column}
- en: 'syntax error: line {#line}, column {#column}'
  es: error de sintaxis en la línea {line}, columna {column}
- en: 'no element found: line {#line}, column {#column}'
  es: falta un elemento en la línea {line}, columna {column}
- en: 'unclosed token: line {#line}, column {#column}'
  es: hay una etiqueta sin cerrar en la línea {line}, columna {column}
- en: 'mismatched tag: line {#line}, column {#column}'
  es: hay una etiqueta desparejada en la línea {line}, columna {column}
- en: 'not well-formed (invalid token): line {#line}, column {#column}'
  es: está mal formado en la línea {line}, columna {column}
- en: Too many files. Maximum number of files is {#count}.
  es: Hay demasiados archivos. El máximo es {count}.
