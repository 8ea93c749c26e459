import type { StaffCatalogue } from '../../catalogue.ts';

export const directory: StaffCatalogue['directory'] = {
  views: { entries: 'Entradas', favourites: 'Favoritos', files: 'Archivos' },
  search: 'Buscar entradas',
  newContact: 'Nuevo contacto',
  newGroup: 'Nuevo grupo',
  editContact: 'Editar contacto',
  fields: {
    displayName: 'Nombre visible',
    firstName: 'Nombre',
    lastName: 'Apellidos',
    email: 'Correo',
    workPhone: 'Teléfono del trabajo',
    mobilePhone: 'Teléfono móvil',
    homePhone: 'Teléfono particular',
  },
  address: (number: number): string => `Dirección ${number}`,
  addressType: (number: number): string => `Tipo de la dirección ${number}`,
  removeAddress: (number: number): string => `Quitar la dirección ${number}`,
  extension: 'Extensión',
  addAddress: 'Añadir dirección',
  types: {
    SIP: 'SIP',
    IP_ADDRESS: 'Dirección H.323',
    H323_NAME: 'Nombre H.323',
    IP_EXTENSION: 'Extensión H.323',
    TELEPHONE: 'Teléfono',
    MOBILE: 'Móvil',
    POTS: 'Línea analógica',
    ISDN: 'RDSI',
    EMAIL: 'Correo',
  },
  unwritable:
    'No se guardó nada. Asigne a cada dirección un tipo conocido y un número, y escriba cada campo en una sola línea.',
  full: 'El directorio del sistema de vídeo está lleno. Elimine primero algunas entradas.',
  saved: (name: string): string => `Se guardó ${name}.`,
  deleteTitle: (name: string): string => `¿Eliminar ${name}?`,
  deleteContact: 'El contacto se quitará del directorio, de sus grupos y de los favoritos.',
  deleteGroup: 'Se eliminará el grupo. Sus miembros seguirán en el directorio.',
  deleted: (name: string): string => `Se eliminó ${name}.`,
  deleteFailed: 'No se eliminó la entrada.',
  editGroup: 'Editar grupo',
  members: 'Miembros',
  noMembers: 'Este grupo no tiene miembros',
  addMember: 'Añadir miembro',
  removeMember: (name: string): string => `Quitar a ${name}`,
  membersFailed: 'El grupo no cambió.',
  orderHint: 'Inicio muestra los favoritos en este orden.',
  moveUp: (name: string): string => `Subir ${name}`,
  moveDown: (name: string): string => `Bajar ${name}`,
  moveFailed: 'El orden no cambió.',
};

export const transfer: StaffCatalogue['transfer'] = {
  csv: 'Archivos de contactos',
  csvHint:
    'CSV, Excel (.xlsx) o vCard (.vcf), exportados de Outlook, Google, Thunderbird, Active Directory o un teléfono. Primero se muestra una vista previa.',
  importCsv: 'Importar CSV, Excel o vCard',
  exportCsv: 'Exportar CSV',
  xml: 'Archivo propio del sistema de vídeo (XML)',
  xmlHint: 'Una copia completa con grupos, que se transfiere sin cambios.',
  importXml: 'Importar XML',
  exportXml: 'Exportar XML',
  xmlText: (file: string): string =>
    `El propio sistema de vídeo lee ${file} y puede reemplazar entradas existentes.`,
  xmlDone: 'El sistema de vídeo ha importado el archivo.',
  xmlTooLarge: 'El archivo supera los 10 MB, el máximo que admite el sistema de vídeo.',
  xmlUnknown:
    'El sistema de vídeo no confirmó la importación. Revise sus entradas antes de volver a intentarlo.',
  preparing: 'Esperando al sistema de vídeo…',
  received: (size: string): string => `Recibido: ${size}`,
  count: (done: number, total: number): string => `${done} de ${total}`,
  saved: (file: string): string => `Guardado como ${file}.`,
  noFile: 'El sistema de vídeo aún no tiene ese archivo.',
  exported: (count: number): string => `Contactos exportados: ${count}.`,
  leftOut: (count: number): string =>
    `Grupos o entradas sin dirección omitidos: ${count}. El archivo XML los incluye.`,
  failed: 'La operación no se completó.',
};

const SAVE_AS = 'Guarde o exporte los contactos como CSV, vCard (.vcf) o Excel (.xlsx).';
const AS_TEXT = 'Aplique formato de texto a la columna, vuelva a escribir el valor y guarde.';

export const csv: StaffCatalogue['csv'] = {
  reading: 'Leyendo el archivo…',
  unreadable: 'No se pudo leer el archivo. Vuelva a elegirlo.',
  ready: (count: number): string => `Contactos para importar: ${count}`,
  none: 'Este archivo no tiene ningún contacto que se pueda importar.',
  more: (count: number): string => `Y ${count} más.`,
  showMore: 'Mostrar más',
  leftOut: (count: number): string => `Filas omitidas: ${count}`,
  repeats: (count: number): string => `Filas repetidas, que cuentan una sola vez: ${count}`,
  ignored: (columns: string): string => `Columnas que no se importan: ${columns}`,
  columns: 'Cómo se leen las columnas',
  columnField: (column: string): string => `Leer la columna «${column}» como`,
  example: (value: string): string => `Por ejemplo: ${value}`,
  sheet: 'Hoja',
  sheetHint: (count: number): string => `El libro tiene ${count} hojas. Impórtelas de una en una.`,
  fields: {
    name: 'Nombre completo',
    firstName: 'Nombre',
    middleName: '2.º nombre',
    lastName: 'Apellidos',
    fallbackName: 'Nombre, si falta',
    sip: 'SIP',
    h323: 'H.323 o IP',
    phone: 'Teléfono',
    email: 'Correo',
    favourite: 'Favorito',
    labels: 'Etiquetas',
    phoneType: 'Tipo de teléfono',
    phonePrefix: 'Prefijo',
    ignore: 'Ignorada',
  },
  numeric: (columns: string): string =>
    `Excel guarda estas columnas como números y puede haber quitado un 0 o un + inicial: ${columns}`,
  otherFormat: (format: string): string =>
    `El formato del archivo es ${format}, que no se puede importar. ${SAVE_AS}`,
  guessed: 'El archivo se leyó como Windows-1252. Revise los acentos de los nombres siguientes.',
  start: 'Importar',
  comparing: 'Comparando con el directorio…',
  adding: 'Añadiendo contactos…',
  stopping: 'Deteniendo…',
  waiting: 'Se perdió la conexión. La importación continuará sola cuando se recupere.',
  stopped: 'La importación se detuvo antes de terminar. Repetirla no crea duplicados.',
  again: 'Repetir',
  done: (added: number, existing: number): string =>
    `La importación ha terminado. Añadidos: ${added}. Ya existentes: ${existing}.`,
  doneAfterBreak: (count: number): string =>
    `La importación ha terminado. Contactos del archivo que ya están en el directorio: ${count}.`,
  line: (line: number): string => `Línea ${line}`,
  atLine: (line: number, cause: string): string => `Línea ${line}: ${cause}`,
  causes: {
    tooLarge: 'El archivo supera los 10 MB. Divídalo.',
    tooManyRows: 'El archivo tiene más de 20\u00a0000 filas. Divídalo.',
    empty: 'El archivo está vacío.',
    tooLargeUnpacked:
      'Descomprimido, el archivo supera los 10 MB. Divídalo o guárdelo como «CSV UTF-8».',
    tooManyColumns: 'El archivo tiene más de 500 columnas. Quite las que no hagan falta.',
    notText: `El archivo contiene datos binarios de un formato desconocido. ${SAVE_AS}`,
    xml: `El archivo es XML. Si lo exportó un sistema de vídeo, use «Importar XML». Si no: ${SAVE_AS}`,
    encrypted: 'Este archivo de Office tiene contraseña. Guarde una copia sin contraseña.',
    damaged: 'El libro o el archivo ZIP está dañado o incompleto. Vuelva a guardarlo o copiarlo.',
    noHeader:
      'No se encontró un encabezado con títulos conocidos. Elija qué columnas contienen el nombre y una dirección.',
    noNameColumn: 'Ninguna columna se lee como el nombre. Elija una.',
    noAddressColumn: 'Ninguna columna se lee como dirección o número. Elija una.',
    brokenCard:
      'A la tarjeta le falta la primera o la última línea, y puede estar cortada. Vuelva a exportarla.',
    unknownEncoding: 'La codificación es mixta o desconocida. Guarde el archivo como «CSV UTF-8».',
    brokenQuote: 'Hay comillas sin cerrar al final de una celda. Ciérrelas o quítelas.',
    noName: 'La fila no tiene nombre.',
    noAddress: 'La fila no tiene dirección SIP ni H.323, teléfono ni correo.',
    extraCells:
      'La fila tiene más celdas que el encabezado. Ponga entre comillas los valores que contengan el separador.',
  },
  cell: (column: string, value: string, cause: string): string =>
    `La columna «${column}» contiene «${value}». ${cause}`,
  cellCauses: {
    mangledNumber: `Una hoja de cálculo modificó este número y pueden faltar dígitos. ${AS_TEXT}`,
    date: `Es una fecha. Una hoja de cálculo pudo crearla a partir de un número. ${AS_TEXT}`,
    lostLetters:
      'La exportación escribió «?» en lugar de una letra. Vuelva a exportar en UTF-8: en PowerShell con «Export-Csv -Encoding UTF8» y en Excel como «CSV UTF-8».',
    unclearNumbers:
      'Puede ser un número o varios. Escriba cada uno completo, con «:::» entre ellos.',
    spreadsheetError: `Es un mensaje de error de una hoja de cálculo. ${AS_TEXT}`,
    garbled: 'Hay caracteres ilegibles. Vuelva a escribir el valor y guarde como «CSV UTF-8».',
    tooLong: 'Supera los 1000 caracteres.',
    badAddress: 'No es una única dirección. Quite los espacios o separe las direcciones con «:::».',
    badPhone: 'No es un número de teléfono.',
    badEmail: 'No es una dirección de correo.',
    badFavourite: 'No es ni «sí» ni «no».',
  },
  repeatedColumn: (column: string): string =>
    `La columna «${column}» está repetida. Elija cómo leer cada una.`,
  differs: (name: string): string =>
    `${name} figura en el directorio con otras direcciones. Edite o elimine allí la entrada.`,
  refused: (name: string): string => `El sistema de vídeo rechazó ${name}.`,
};
