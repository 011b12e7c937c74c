# Any file, archives, YAML and windIO.
- en: '{file}: it is larger than the limit of {#size} MB.'
  es: '{file}: supera el límite de {size} MB.'
- en: '{file}: it cannot be read: {reason}.'
  es: '{file}: no se puede leer: {reason}.'
- en: '{file}: there is no such file {+where}.'
  es: '{file}: ese archivo no está {where}.'
- en: among the files sent
  es: entre los enviados
- en: among the project's uploads
  es: entre los del proyecto
- en: '{file}: this only accompanies another file, such as a .shp. Give that one.'
  es: '{file}: solo acompaña a otro archivo, como un .shp. Indique ese otro.'
- en: the archive unpacks to over {#count} files or {#size} MB.
  es: descomprimido, supera los {count} archivos o los {size} MB.
- en: the zip archive is damaged or has a password.
  es: el archivo zip está dañado o tiene contraseña.
- en: the gzip file is damaged or cut short.
  es: el archivo gzip está dañado o incompleto.
- en: it unpacks to over {#size} MB.
  es: descomprimido, supera los {size} MB.
- en: it holds another archive. Unpack it first.
  es: contiene otro archivo comprimido. Descomprímalo primero.
- en: this is not a text file.
  es: no es un archivo de texto.
- en: the file is empty.
  es: el archivo está vacío.
- en: 'line {#line}: "{text}" is not a number.'
  es: 'línea {line}: «{text}» no es un número.'
- en: the key "{key}" is given twice.
  es: la clave «{key}» aparece dos veces.
- en: it holds over {#count} values, or is nested over {#depth} deep.
  es: contiene más de {count} valores o más de {depth} niveles de anidamiento.
- en: 'this is not valid YAML or JSON{+line}: {+problem}.{+advice}'
  es: 'no es YAML ni JSON válido{line}: {problem}.{advice}'
- en: ' on line {#line}'
  es: ' en la línea {line}'
- en: ' Indent with spaces, not tabs.'
  es: ' Use espacios para la sangría, no tabuladores.'
- en: 'this is not valid YAML or JSON: {+problem}.'
  es: 'no es YAML ni JSON válido: {problem}.'
- en: this is not a study or any other set of keys and values.
  es: no es un estudio ni ningún otro conjunto de claves y valores.
- en: '{file}: it includes {other}. Only YAML is included, at most {#depth} deep.'
  es: '{file}: incluye {other}. Solo se incluye YAML, con {depth} niveles como máximo.'
- en: Send one study, a .yaml or .json file, together with the files that it names.{+found}
  es: Envíe un solo estudio, un archivo .yaml o .json, junto con los archivos que cita.{found}
- en: ' These could each be one: {files}.'
  es: ' Cualquiera de estos podría serlo: {files}.'
- en: this windIO file lacks the key {key}.
  es: a este archivo windIO le falta la clave {key}.
- en: this windIO file has a value of the wrong kind or length. Try windIO's validator.
  es: este archivo windIO tiene un valor de tipo o longitud incorrectos. Pruebe el validador de windIO.
- en: its {key} varies with {others}, which Cierzo does not read from windIO.
  es: su {key} varía con {others}, algo que Cierzo no lee de windIO.
- en: its wake model is {model}. From windIO, Cierzo reads {models}.
  es: su modelo de estela es {model}. De windIO, Cierzo lee {models}.
- en: this is one part of a windIO plant. Open the wind energy system, or name this under `file`.
  es: es solo una parte de una planta de windIO. Abra el sistema completo (wind energy system) o cite este archivo
    en `file`.
