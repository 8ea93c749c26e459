import type { SshCatalogue } from '../catalogue.ts';

export const ssh: SshCatalogue = {
  camera: {
    use: 'Diese Kamera nutzen',
    failed: 'Die Kamera wurde nicht gewechselt.',
    options: 'Ausschnitt und Eigenbild',
  },
  framing: {
    title: 'Bildausschnitt',
    hint: 'Was die Kamera beim Tracking im Bild hält.',
    failed: 'Der Bildausschnitt wurde nicht geändert.',
    modes: {
      off: 'Aus',
      speaker: 'Sprecher',
      group: 'Gruppe',
      groupwithtransition: 'Gruppe, fließend',
    },
  },
  selfView: {
    title: 'Eigenbild',
    hint: 'Zeigt Ihr eigenes Bild auf dem Display im Raum.',
    failed: 'Das Eigenbild wurde nicht umgeschaltet.',
    modes: {
      on: 'An',
      off: 'Aus',
      auto: 'Automatisch',
    },
  },
  sharing: {
    start: 'Teilen',
    stop: 'Teilen beenden',
    source: 'Quelle',
    choose: 'Was möchten Sie teilen?',
    numbered: (index) => `Eingang ${index}`,
    startFailed: 'Das Teilen wurde nicht gestartet.',
    stopFailed: 'Das Teilen wurde nicht beendet.',
  },
  doNotDisturb: {
    name: 'Nicht stören',
    on: '„Nicht stören“ ist an. Niemand kann diesen Raum anrufen.',
    off: 'Dieser Raum ist wieder erreichbar.',
    failed: '„Nicht stören“ wurde nicht umgeschaltet.',
  },
  sleep: {
    action: 'Ruhezustand',
    failed: 'Der Raum ist nicht im Ruhezustand.',
    asleep: 'Berühren, um den Raum zu wecken',
    waking: 'Der Raum wird geweckt…',
    wakeFailed: 'Der Raum ist nicht aufgewacht.',
  },
  scenes: {
    keep: 'Auch aktive Kamera und Bildausschnitt speichern',
    framing: (mode) => `Bildausschnitt: ${mode}`,
  },
  link: {
    title: 'SSH-Verbindung',
    off: 'Im Gateway einschalten für Kamerawahl, Teilen, Ruhezustand und „Nicht stören“.',
    failures: {
      waitingForRest:
        'Sie wartet auf die Hauptanmeldung des Gateways am Videosystem. Beheben Sie zuerst diese.',
      refused:
        'Das Videosystem lehnt die Verbindung ab. Schalten Sie dort „Legacy API over SSH“ ein und prüfen Sie den Port.',
      unreachable:
        'Das Videosystem antwortet nicht über SSH. Prüfen Sie, ob eine Firewall den Port sperrt.',
      notCommandLine:
        'Dieser Port bietet nicht die API des Videosystems. Schalten Sie „Legacy API over SSH“ ein und prüfen Sie den Port.',
      hostKeyChanged:
        'Der Hostschlüssel hat sich geändert. Wurde das Videosystem zurückgesetzt oder ersetzt, führen Sie am Gateway „roomdeck trust“ aus.',
      passwordRejected:
        'Das Passwort wurde über SSH abgelehnt, daher versucht das Gateway es dort nicht mehr. Prüfen Sie es und ob der SSH-Port gesperrt ist, und starten Sie das Gateway neu.',
      loginUnanswered:
        'Das Videosystem hat die Anmeldung abgebrochen. Prüfen Sie, ob eine Sitzung frei ist. Nächster Versuch in 2 Minuten.',
    },
  },
};
