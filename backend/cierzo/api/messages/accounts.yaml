# Logins, users, sharing, and the list of projects.
- en: Log in to use this server.
  es: Inicie sesión para usar este servidor.
- en: 'This server has no accounts yet. On its machine, make the administrator with: cierzo user add NAME'
  es: 'Este servidor aún no tiene cuentas. En su máquina, cree el administrador con: cierzo user add NOMBRE'
- en: 'With no accounts, Cierzo answers only to its own page at localhost. To reach it by another name or through a
    proxy, make an account with: cierzo user add NAME'
  es: 'Sin cuentas, Cierzo solo responde a su propia página en localhost. Para llegar a él con otro nombre o a través
    de un proxy, cree una cuenta con: cierzo user add NOMBRE'
- en: The request came from another site's page, and was refused.
  es: La petición venía de la página de otro sitio y se ha rechazado.
- en: The request lacks this session's CSRF token. Log in again.
  es: A la petición le falta el token CSRF de esta sesión. Vuelva a iniciar sesión.
- en: The name or the password is wrong.
  es: El nombre o la contraseña no son correctos.
- en: Too many wrong passwords. Try again in {#minutes} min.
  es: Demasiadas contraseñas incorrectas. Vuelva a intentarlo dentro de {minutes} min.
- en: The current password is wrong.
  es: La contraseña actual no es correcta.
- en: A password has from {#shortest} to {#longest} characters. A few words make a good one.
  es: Una contraseña tiene de {shortest} a {longest} caracteres. Unas cuantas palabras forman una buena.
- en: A token cannot make another. Log in to make one.
  es: Un token no puede crear otro. Inicie sesión para crearlo.
- en: You have {#most} tokens, which is the limit. Revoke one first.
  es: Tiene {most} tokens, que es el límite. Revoque antes alguno.
- en: You have no such token.
  es: No tiene ese token.
- en: Only an administrator can do that.
  es: Solo un administrador puede hacer eso.
- en: There is no such user.
  es: Ese usuario no existe.
- en: A user name starts with a letter or a digit, and has up to 64 of a to z, 0 to 9 and . _ @ + -
  es: Un nombre de usuario empieza por una letra o una cifra, y tiene hasta 64 caracteres de la a a la z (sin ñ ni
    tildes), del 0 al 9 y . _ @ + -
- en: There is already a user called "{name}".
  es: Ya hay un usuario llamado «{name}».
- en: That would leave no administrator. Make another one first.
  es: No quedaría ningún administrador. Nombre antes a otro.
- en: To change your own password, give the current one.
  es: Para cambiar su propia contraseña, indique la actual.
- en: You cannot remove yourself. Ask another administrator.
  es: No puede eliminar su propia cuenta. Pídaselo a otro administrador.
- en: Only the project's owner can do that.
  es: Solo el propietario del proyecto puede hacer eso.
- en: You can only view this project. Make your own copy, or ask its owner to let you edit.
  es: Solo puede ver este proyecto. Haga su propia copia, o pida a su propietario que le deje editarlo.
- en: A project's owner stays its owner.
  es: El propietario de un proyecto no deja de serlo.
- en: You have {#most} runs waiting or running, which is the limit. Stop one, or wait for one to end.
  es: Tiene {most} cálculos en espera o en curso, que es el límite. Detenga alguno o espere a que termine.
- en: 'bbox: give west, south, east and north in degrees, such as -9.5,36,3.5,44.'
  es: 'bbox: indique oeste, sur, este y norte en grados, como -9.5,36,3.5,44.'
- en: 'bbox: it must have a width and a height, within 180° of longitude and 90° of latitude.'
  es: 'bbox: debe tener anchura y altura, dentro de 180° de longitud y 90° de latitud.'
- en: Give either run_id or with_runs.
  es: Indique run_id o with_runs, pero no ambos.
