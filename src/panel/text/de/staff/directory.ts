import type { StaffCatalogue } from '../../catalogue.ts';

export const directory: StaffCatalogue['directory'] = {
  views: { entries: 'Einträge', favourites: 'Favoriten', files: 'Dateien' },
  search: 'Einträge suchen',
  newContact: 'Neuer Kontakt',
  newGroup: 'Neue Gruppe',
  editContact: 'Kontakt bearbeiten',
  fields: {
    displayName: 'Name',
    firstName: 'Vorname',
    lastName: 'Nachname',
    email: 'E-Mail',
    workPhone: 'Telefon geschäftlich',
    mobilePhone: 'Mobiltelefon',
    homePhone: 'Telefon privat',
  },
  address: (number: number): string => `Adresse ${number}`,
  addressType: (number: number): string => `Typ der Adresse ${number}`,
  removeAddress: (number: number): string => `Adresse ${number} entfernen`,
  extension: 'Durchwahl',
  addAddress: 'Adresse hinzufügen',
  types: {
    SIP: 'SIP',
    IP_ADDRESS: 'H.323-Adresse',
    H323_NAME: 'H.323-Name',
    IP_EXTENSION: 'H.323-Durchwahl',
    TELEPHONE: 'Telefon',
    MOBILE: 'Mobil',
    POTS: 'Analoganschluss',
    ISDN: 'ISDN',
    EMAIL: 'E-Mail',
  },
  unwritable:
    'Nichts wurde gespeichert. Jede Adresse braucht einen bekannten Typ und eine Nummer, und jedes Feld darf nur eine Zeile haben.',
  full: 'Das Verzeichnis des Videosystems ist voll. Löschen Sie zuerst einige Einträge.',
  saved: (name: string): string => `${name} wurde gespeichert.`,
  deleteTitle: (name: string): string => `${name} löschen?`,
  deleteContact: 'Der Kontakt wird aus dem Verzeichnis, seinen Gruppen und den Favoriten entfernt.',
  deleteGroup: 'Die Gruppe wird gelöscht. Ihre Mitglieder bleiben im Verzeichnis.',
  deleted: (name: string): string => `${name} wurde gelöscht.`,
  deleteFailed: 'Der Eintrag wurde nicht gelöscht.',
  editGroup: 'Gruppe bearbeiten',
  members: 'Mitglieder',
  noMembers: 'Diese Gruppe hat keine Mitglieder',
  addMember: 'Mitglied hinzufügen',
  removeMember: (name: string): string => `${name} entfernen`,
  membersFailed: 'Die Gruppe wurde nicht geändert.',
  orderHint: 'Die Startseite zeigt die Favoriten in dieser Reihenfolge.',
  moveUp: (name: string): string => `${name} nach oben`,
  moveDown: (name: string): string => `${name} nach unten`,
  moveFailed: 'Die Reihenfolge wurde nicht geändert.',
};

export const transfer: StaffCatalogue['transfer'] = {
  csv: 'Kontaktdateien',
  csvHint:
    'CSV, Excel (.xlsx) oder vCard (.vcf), etwa aus Outlook, Google, Thunderbird, Active Directory oder einem Telefon. Zuerst erscheint eine Vorschau.',
  importCsv: 'CSV, Excel oder vCard importieren',
  exportCsv: 'CSV exportieren',
  xml: 'Eigene Datei des Videosystems (XML)',
  xmlHint: 'Eine vollständige Kopie mit Gruppen, unverändert weitergegeben.',
  importXml: 'XML importieren',
  exportXml: 'XML exportieren',
  xmlText: (file: string): string =>
    `Das Videosystem liest ${file} selbst ein und kann dabei vorhandene Einträge ersetzen.`,
  xmlDone: 'Das Videosystem hat die Datei importiert.',
  xmlTooLarge: 'Die Datei ist größer als 10 MB. Mehr nimmt das Videosystem nicht an.',
  xmlUnknown:
    'Das Videosystem hat den Import nicht bestätigt. Prüfen Sie seine Einträge, bevor Sie es erneut versuchen.',
  preparing: 'Warten auf das Videosystem…',
  received: (size: string): string => `${size} empfangen`,
  count: (done: number, total: number): string => `${done} von ${total}`,
  saved: (file: string): string => `Als ${file} gespeichert.`,
  noFile: 'Das Videosystem hat noch keine solche Datei.',
  exported: (count: number): string => `Exportierte Kontakte: ${count}.`,
  leftOut: (count: number): string =>
    `Ausgelassene Gruppen oder Einträge ohne Adresse: ${count}. Die XML-Datei enthält sie.`,
  failed: 'Der Vorgang wurde nicht abgeschlossen.',
};

const SAVE_AS =
  'Speichern oder exportieren Sie die Kontakte als CSV, vCard (.vcf) oder Excel (.xlsx).';
const AS_TEXT =
  'Formatieren Sie die Spalte als Text, geben Sie den Wert neu ein und speichern Sie.';

export const csv: StaffCatalogue['csv'] = {
  reading: 'Datei wird gelesen…',
  unreadable: 'Die Datei konnte nicht gelesen werden. Wählen Sie sie erneut aus.',
  ready: (count: number): string => `Zu importierende Kontakte: ${count}`,
  none: 'Diese Datei enthält keinen importierbaren Kontakt.',
  more: (count: number): string => `Und ${count} mehr.`,
  showMore: 'Mehr anzeigen',
  leftOut: (count: number): string => `Ausgelassene Zeilen: ${count}`,
  repeats: (count: number): string => `Doppelte Zeilen, die nur einmal zählen: ${count}`,
  ignored: (columns: string): string => `Nicht importierte Spalten: ${columns}`,
  columns: 'So werden die Spalten gelesen',
  columnField: (column: string): string => `Spalte „${column}“ lesen als`,
  example: (value: string): string => `Zum Beispiel: ${value}`,
  sheet: 'Tabellenblatt',
  sheetHint: (count: number): string =>
    `Die Arbeitsmappe hat ${count} Blätter. Importieren Sie sie einzeln.`,
  fields: {
    name: 'Name',
    firstName: 'Vorname',
    middleName: '2. Vorname',
    lastName: 'Nachname',
    fallbackName: 'Ersatzname',
    sip: 'SIP',
    h323: 'H.323 oder IP',
    phone: 'Telefon',
    email: 'E-Mail',
    favourite: 'Favorit',
    labels: 'Labels',
    phoneType: 'Telefontyp',
    phonePrefix: 'Vorwahl',
    ignore: 'Ignoriert',
  },
  numeric: (columns: string): string =>
    `Excel speichert diese Spalten als Zahlen. Eine führende 0 oder ein + kann fehlen: ${columns}`,
  otherFormat: (format: string): string =>
    `Die Datei hat das Format ${format}, das nicht importiert werden kann. ${SAVE_AS}`,
  guessed:
    'Die Datei wurde als Windows-1252 gelesen. Prüfen Sie unten die Umlaute und Akzente in den Namen.',
  start: 'Importieren',
  comparing: 'Abgleich mit dem Verzeichnis…',
  adding: 'Kontakte werden hinzugefügt…',
  stopping: 'Wird gestoppt…',
  waiting:
    'Die Verbindung ist unterbrochen. Sobald sie wieder steht, läuft der Import von selbst weiter.',
  stopped: 'Der Import wurde vorzeitig beendet. Eine Wiederholung erzeugt keine Duplikate.',
  again: 'Wiederholen',
  done: (added: number, existing: number): string =>
    `Der Import ist abgeschlossen. Hinzugefügt: ${added}. Bereits vorhanden: ${existing}.`,
  doneAfterBreak: (count: number): string =>
    `Der Import ist abgeschlossen. Kontakte aus der Datei, die jetzt im Verzeichnis stehen: ${count}.`,
  line: (line: number): string => `Zeile ${line}`,
  atLine: (line: number, cause: string): string => `Zeile ${line}: ${cause}`,
  causes: {
    tooLarge: 'Die Datei ist größer als 10 MB. Teilen Sie sie auf.',
    tooManyRows: 'Die Datei hat mehr als 20.000 Zeilen. Teilen Sie sie auf.',
    empty: 'Die Datei ist leer.',
    tooLargeUnpacked:
      'Die Datei ist entpackt größer als 10 MB. Teilen Sie sie auf oder speichern Sie sie als „CSV UTF-8“.',
    tooManyColumns: 'Die Datei hat mehr als 500 Spalten. Entfernen Sie die unnötigen.',
    notText: `Die Datei enthält Binärdaten in einem unbekannten Format. ${SAVE_AS}`,
    xml: `Die Datei ist XML. Stammt sie von einem Videosystem, wählen Sie „XML importieren“. Andernfalls: ${SAVE_AS}`,
    encrypted: 'Diese Office-Datei hat ein Kennwort. Speichern Sie eine Kopie ohne Kennwort.',
    damaged:
      'Die Arbeitsmappe oder ZIP-Datei ist beschädigt oder unvollständig. Speichern oder kopieren Sie sie erneut.',
    noHeader:
      'Keine Kopfzeile mit bekannten Titeln gefunden. Wählen Sie, welche Spalten den Namen und eine Adresse enthalten.',
    noNameColumn: 'Keine Spalte wird als Name gelesen. Wählen Sie eine aus.',
    noAddressColumn: 'Keine Spalte wird als Adresse oder Nummer gelesen. Wählen Sie eine aus.',
    brokenCard:
      'Der Karte fehlt die erste oder letzte Zeile, sie ist eventuell abgeschnitten. Exportieren Sie sie erneut.',
    unknownEncoding:
      'Die Zeichenkodierung ist gemischt oder unbekannt. Speichern Sie die Datei als „CSV UTF-8“.',
    brokenQuote:
      'Ein Anführungszeichen wird am Zellenende nicht geschlossen. Schließen oder entfernen Sie es.',
    noName: 'Die Zeile enthält keinen Namen.',
    noAddress:
      'Die Zeile enthält keine SIP- oder H.323-Adresse, Telefonnummer oder E-Mail-Adresse.',
    extraCells:
      'Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie Werte, die das Trennzeichen enthalten, in Anführungszeichen.',
  },
  cell: (column: string, value: string, cause: string): string =>
    `Spalte „${column}“ enthält „${value}“. ${cause}`,
  cellCauses: {
    mangledNumber: `Eine Tabellenkalkulation hat diese Nummer verändert, eventuell fehlen Ziffern. ${AS_TEXT}`,
    date: `Das ist ein Datum. Eine Tabellenkalkulation hat es eventuell aus einer Nummer gemacht. ${AS_TEXT}`,
    lostLetters:
      'Der Export hat einen Buchstaben durch „?“ ersetzt. Exportieren Sie erneut als UTF-8: in PowerShell mit „Export-Csv -Encoding UTF8“, in Excel als „CSV UTF-8“.',
    unclearNumbers:
      'Das können eine oder mehrere Nummern sein. Schreiben Sie jede vollständig, getrennt durch „:::“.',
    spreadsheetError: `Das ist die Fehlermeldung einer Tabellenkalkulation. ${AS_TEXT}`,
    garbled:
      'Einige Zeichen sind unleserlich. Geben Sie den Wert neu ein und speichern Sie als „CSV UTF-8“.',
    tooLong: 'Das sind mehr als 1.000 Zeichen.',
    badAddress:
      'Das ist keine einzelne Adresse. Entfernen Sie die Leerzeichen oder trennen Sie Adressen mit „:::“.',
    badPhone: 'Das ist keine Telefonnummer.',
    badEmail: 'Das ist keine E-Mail-Adresse.',
    badFavourite: 'Das ist weder „ja“ noch „nein“.',
  },
  repeatedColumn: (column: string): string =>
    `Spalte „${column}“ kommt doppelt vor. Wählen Sie, wie jede gelesen wird.`,
  differs: (name: string): string =>
    `${name} steht mit anderen Adressen im Verzeichnis. Bearbeiten oder löschen Sie den Eintrag dort.`,
  refused: (name: string): string => `Das Videosystem hat ${name} abgelehnt.`,
};
