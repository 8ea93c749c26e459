import type { StaffCatalogue } from '../../catalogue.ts';

export const directory: StaffCatalogue['directory'] = {
  views: { entries: 'Entrées', favourites: 'Favoris', files: 'Fichiers' },
  search: 'Rechercher une entrée',
  newContact: 'Nouveau contact',
  newGroup: 'Nouveau groupe',
  editContact: 'Modifier le contact',
  fields: {
    displayName: 'Nom affiché',
    firstName: 'Prénom',
    lastName: 'Nom',
    email: 'E-mail',
    workPhone: 'Tél. professionnel',
    mobilePhone: 'Tél. mobile',
    homePhone: 'Tél. personnel',
  },
  address: (number: number): string => `Adresse ${number}`,
  addressType: (number: number): string => `Type de l’adresse ${number}`,
  removeAddress: (number: number): string => `Retirer l’adresse ${number}`,
  extension: 'Poste',
  addAddress: 'Ajouter une adresse',
  types: {
    SIP: 'SIP',
    IP_ADDRESS: 'Adresse H.323',
    H323_NAME: 'Nom H.323',
    IP_EXTENSION: 'Poste H.323',
    TELEPHONE: 'Téléphone',
    MOBILE: 'Mobile',
    POTS: 'Ligne analogique',
    ISDN: 'RNIS',
    EMAIL: 'E-mail',
  },
  unwritable:
    'Rien n’a été enregistré. Donnez à chaque adresse un type connu et un numéro, et limitez chaque champ à une ligne.',
  full: 'L’annuaire du système vidéo est plein. Supprimez d’abord des entrées.',
  saved: (name: string): string => `Entrée enregistrée\u00a0: ${name}.`,
  deleteTitle: (name: string): string => `Supprimer ${name}\u00a0?`,
  deleteContact: 'Le contact sera retiré de l’annuaire, de ses groupes et des favoris.',
  deleteGroup: 'Le groupe sera supprimé. Ses membres resteront dans l’annuaire.',
  deleted: (name: string): string => `Entrée supprimée\u00a0: ${name}.`,
  deleteFailed: 'L’entrée n’a pas été supprimée.',
  editGroup: 'Modifier le groupe',
  members: 'Membres',
  noMembers: 'Ce groupe n’a aucun membre',
  addMember: 'Ajouter un membre',
  removeMember: (name: string): string => `Retirer ${name}`,
  membersFailed: 'Le groupe n’a pas été modifié.',
  orderHint: 'L’accueil affiche les favoris dans cet ordre.',
  moveUp: (name: string): string => `Monter ${name}`,
  moveDown: (name: string): string => `Descendre ${name}`,
  moveFailed: 'L’ordre n’a pas changé.',
};

export const transfer: StaffCatalogue['transfer'] = {
  csv: 'Fichiers de contacts',
  csvHint:
    'CSV, Excel (.xlsx) ou vCard (.vcf), exportés d’Outlook, de Google, de Thunderbird, d’Active Directory ou d’un téléphone. Un aperçu s’affiche d’abord.',
  importCsv: 'Importer CSV, Excel ou vCard',
  exportCsv: 'Exporter en CSV',
  xml: 'Fichier propre au système vidéo (XML)',
  xmlHint: 'Une copie complète avec les groupes, transmise telle quelle.',
  importXml: 'Importer un XML',
  exportXml: 'Exporter en XML',
  xmlText: (file: string): string =>
    `Le système vidéo lit lui-même ${file} et peut remplacer des entrées existantes.`,
  xmlDone: 'Le système vidéo a importé le fichier.',
  xmlTooLarge: 'Le fichier dépasse 10 Mo, le maximum accepté par le système vidéo.',
  xmlUnknown:
    'Le système vidéo n’a pas confirmé l’importation. Vérifiez ses entrées avant de réessayer.',
  preparing: 'En attente du système vidéo…',
  received: (size: string): string => `Reçu\u00a0: ${size}`,
  count: (done: number, total: number): string => `${done} sur ${total}`,
  saved: (file: string): string => `Enregistré sous ${file}.`,
  noFile: 'Le système vidéo n’a pas encore ce fichier.',
  exported: (count: number): string => `Contacts exportés\u00a0: ${count}.`,
  leftOut: (count: number): string =>
    `Groupes ou entrées sans adresse omis\u00a0: ${count}. Le fichier XML les contient.`,
  failed: 'L’opération n’a pas abouti.',
};

const SAVE_AS = 'Enregistrez ou exportez les contacts en CSV, vCard (.vcf) ou Excel (.xlsx).';
const AS_TEXT = 'Mettez la colonne au format texte, ressaisissez la valeur et enregistrez.';

export const csv: StaffCatalogue['csv'] = {
  reading: 'Lecture du fichier…',
  unreadable: 'Impossible de lire le fichier. Sélectionnez-le de nouveau.',
  ready: (count: number): string => `Contacts à importer\u00a0: ${count}`,
  none: 'Ce fichier ne contient aucun contact importable.',
  more: (count: number): string => `Et ${count} de plus.`,
  showMore: 'Afficher plus',
  leftOut: (count: number): string => `Lignes ignorées\u00a0: ${count}`,
  repeats: (count: number): string => `Lignes en double, comptées une seule fois\u00a0: ${count}`,
  ignored: (columns: string): string => `Colonnes non importées\u00a0: ${columns}`,
  columns: 'Lecture des colonnes',
  columnField: (column: string): string => `Lire la colonne «\u00a0${column}\u00a0» comme`,
  example: (value: string): string => `Par exemple\u00a0: ${value}`,
  sheet: 'Feuille',
  sheetHint: (count: number): string =>
    `Le classeur compte ${count} feuilles. Importez-les une par une.`,
  fields: {
    name: 'Nom complet',
    firstName: 'Prénom',
    middleName: '2e prénom',
    lastName: 'Nom de famille',
    fallbackName: 'Nom par défaut',
    sip: 'SIP',
    h323: 'H.323 ou IP',
    phone: 'Téléphone',
    email: 'E-mail',
    favourite: 'Favori',
    labels: 'Libellés',
    phoneType: 'Type de numéro',
    phonePrefix: 'Indicatif',
    ignore: 'Ignorée',
  },
  numeric: (columns: string): string =>
    `Excel stocke ces colonnes comme des nombres, et a pu supprimer un 0 ou un + initial\u00a0: ${columns}`,
  otherFormat: (format: string): string =>
    `Le fichier est au format ${format}, qui ne peut pas être importé. ${SAVE_AS}`,
  guessed: 'Le fichier a été lu en Windows-1252. Vérifiez les accents dans les noms ci-dessous.',
  start: 'Importer',
  comparing: 'Comparaison avec l’annuaire…',
  adding: 'Ajout des contacts…',
  stopping: 'Arrêt…',
  waiting: 'La connexion a été perdue. L’importation reprendra automatiquement à son retour.',
  stopped: 'L’importation s’est arrêtée avant la fin. La relancer ne crée aucun doublon.',
  again: 'Relancer',
  done: (added: number, existing: number): string =>
    `L’importation est terminée. Ajoutés\u00a0: ${added}. Déjà présents\u00a0: ${existing}.`,
  doneAfterBreak: (count: number): string =>
    `L’importation est terminée. Contacts du fichier désormais dans l’annuaire\u00a0: ${count}.`,
  line: (line: number): string => `Ligne ${line}`,
  atLine: (line: number, cause: string): string => `Ligne ${line}\u00a0: ${cause}`,
  causes: {
    tooLarge: 'Le fichier dépasse 10 Mo. Scindez-le.',
    tooManyRows: 'Le fichier dépasse 20\u00a0000 lignes. Scindez-le.',
    empty: 'Le fichier est vide.',
    tooLargeUnpacked:
      'Décompressé, le fichier dépasse 10 Mo. Scindez-le ou enregistrez-le au format «\u00a0CSV UTF-8\u00a0».',
    tooManyColumns: 'Le fichier dépasse 500 colonnes. Supprimez celles qui sont inutiles.',
    notText: `Le fichier contient des données binaires de format inconnu. ${SAVE_AS}`,
    xml: `Le fichier est en XML. S’il vient d’un système vidéo, choisissez «\u00a0Importer un XML\u00a0». Sinon\u00a0: ${SAVE_AS}`,
    encrypted: 'Ce fichier Office a un mot de passe. Enregistrez-en une copie sans mot de passe.',
    damaged:
      'Le classeur ou le fichier ZIP est endommagé ou incomplet. Enregistrez-le ou copiez-le de nouveau.',
    noHeader:
      'Aucune ligne d’en-tête aux titres connus. Indiquez les colonnes du nom et d’une adresse.',
    noNameColumn: 'Aucune colonne n’est lue comme le nom. Choisissez-en une.',
    noAddressColumn: 'Aucune colonne n’est lue comme une adresse ou un numéro. Choisissez-en une.',
    brokenCard:
      'Il manque la première ou la dernière ligne de la carte, qui est peut-être tronquée. Exportez-la de nouveau.',
    unknownEncoding:
      'L’encodage est mixte ou inconnu. Enregistrez le fichier au format «\u00a0CSV UTF-8\u00a0».',
    brokenQuote: 'Un guillemet n’est pas fermé à la fin de sa cellule. Fermez-le ou supprimez-le.',
    noName: 'La ligne n’a pas de nom.',
    noAddress: 'La ligne n’a ni adresse SIP ou H.323, ni numéro de téléphone, ni adresse e-mail.',
    extraCells:
      'La ligne a plus de cellules que l’en-tête. Mettez entre guillemets toute valeur contenant le séparateur.',
  },
  cell: (column: string, value: string, cause: string): string =>
    `La colonne «\u00a0${column}\u00a0» contient «\u00a0${value}\u00a0». ${cause}`,
  cellCauses: {
    mangledNumber: `Un tableur a réécrit ce numéro, et des chiffres ont pu être perdus. ${AS_TEXT}`,
    date: `C’est une date. Un tableur a pu la créer à partir d’un numéro. ${AS_TEXT}`,
    lostLetters:
      'L’export a remplacé une lettre par «\u00a0?\u00a0». Exportez de nouveau en UTF-8\u00a0: dans PowerShell avec «\u00a0Export-Csv -Encoding UTF8\u00a0», dans Excel au format «\u00a0CSV UTF-8\u00a0».',
    unclearNumbers:
      'Il peut s’agir d’un ou de plusieurs numéros. Écrivez-les en entier, séparés par «\u00a0:::\u00a0».',
    spreadsheetError: `C’est un message d’erreur de tableur. ${AS_TEXT}`,
    garbled:
      'Certains caractères sont illisibles. Ressaisissez la valeur et enregistrez au format «\u00a0CSV UTF-8\u00a0».',
    tooLong: 'Cette valeur dépasse 1\u00a0000 caractères.',
    badAddress:
      'Ce n’est pas une adresse unique. Supprimez les espaces ou séparez les adresses par «\u00a0:::\u00a0».',
    badPhone: 'Ce n’est pas un numéro de téléphone.',
    badEmail: 'Ce n’est pas une adresse e-mail.',
    badFavourite: 'Ce n’est ni «\u00a0oui\u00a0» ni «\u00a0non\u00a0».',
  },
  repeatedColumn: (column: string): string =>
    `La colonne «\u00a0${column}\u00a0» est en double. Indiquez comment lire chacune.`,
  differs: (name: string): string =>
    `${name} figure dans l’annuaire avec d’autres adresses. Modifiez ou supprimez cette entrée dans l’annuaire.`,
  refused: (name: string): string => `Le système vidéo a refusé ${name}.`,
};
