import type { StaffCatalogue } from '../../catalogue.ts';

export const device: StaffCatalogue['device'] = {
  general: 'Videosystem',
  clock: 'Datum und Uhrzeit',
  date: 'Datum (Jahr-Monat-Tag)',
  time: 'Uhrzeit (24 Stunden)',
  zone: 'Abweichung von UTC',
  fromTablet: 'Zeit des Tablets übernehmen',
  clockSet: 'Die Uhr ist gestellt.',
  badClock: {
    date: 'Geben Sie ein Datum wie 2030-01-31 ein.',
    time: 'Geben Sie eine Uhrzeit wie 14:05 ein.',
    zone: 'Geben Sie eine Abweichung von -12:00 bis +14:00 ein, etwa +01:00.',
  },
  signage: 'Digital Signage',
  signageHint: 'Zeigt zwischen Anrufen Ihre Signage-Inhalte auf dem Bildschirm.',
  environment: 'Raumsteuerungs-App',
  environmentHint: 'Zeigt die Steuerung für Licht und Jalousien auf einem gekoppelten TC8.',
  noController: 'Kein TC8 gekoppelt.',
  controller: 'Touch-Controller',
  mac: 'MAC-Adresse',
  noMac: 'Keine MAC-Adresse festgelegt.',
  macHint: 'Der Controller mit dieser Adresse koppelt sich bei der Ersteinrichtung von selbst.',
  badMac:
    'Geben Sie sechs Paare aus Ziffern und den Buchstaben A bis F ein, etwa 00:00:5e:00:53:01.',
  macSet: 'Die Adresse des Controllers ist gespeichert.',
  discovery: 'Kalendererkennung',
  discoveryHint: 'Ermittelt den Kalenderserver eines Kontos.',
  find: 'Server suchen',
  findBy: 'Suchen über',
  byEmail: 'E-Mail-Adresse',
  bySip: 'SIP-Name des Raums',
  email: 'E-Mail',
  user: 'Benutzername',
  password: 'Passwort',
  domain: 'Domäne (optional)',
  found: (server: string): string => `Der Kalenderserver ist ${server}`,
  notFound: 'Kein Kalenderserver gefunden. Prüfen Sie die Kontodaten.',
};

export const restart: StaffCatalogue['restart'] = {
  title: 'Neustart und Zurücksetzen',
  reboot: 'Neu starten',
  rebootHint: 'Der Raum ist etwa 3 Minuten nicht nutzbar.',
  rebootTitle: 'Videosystem neu starten?',
  inUse: 'Im Raum läuft ein Anruf oder eine Besprechung. Das beendet die Teilnahme für alle hier.',
  reset: 'Einstellungen zurücksetzen',
  resetHint: 'Setzt das Videosystem auf die Werkseinstellungen zurück.',
  resetAction: 'Zurücksetzen',
  resetWarning:
    'Das lässt sich nicht rückgängig machen. Das Gateway braucht danach eventuell das neue Passwort.',
  keep: {
    keepDirectory: 'Verzeichnis behalten',
    keepCdr: 'Anrufdaten behalten',
    keepCertificates: 'Zertifikate behalten',
    keepLogs: 'Protokolle behalten',
  },
  word: 'RESET',
  typeWord: (word: string): string => `Zur Bestätigung ${word} eingeben`,
  progress: 'Fortschritt des Neustarts',
  steps: {
    asking: 'Anfrage an das Videosystem…',
    leaving: 'Warten auf das Herunterfahren des Videosystems…',
    away: 'Das Videosystem startet neu. Das dauert etwa 3 Minuten.',
    overdue:
      'Das Videosystem ist nach 5 Minuten noch nicht erreichbar. Prüfen Sie Strom und Netzwerk.',
    back: 'Das Videosystem ist wieder erreichbar.',
    stayed:
      'Es wurde kein Neustart erkannt. Prüfen Sie das Videosystem, bevor Sie es erneut versuchen.',
    refused: 'Das Videosystem wurde nicht neu gestartet.',
  },
};
