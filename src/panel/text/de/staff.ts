import type { StaffCatalogue } from '../catalogue.ts';
import { health, network, sound } from './staff/checks.ts';
import { device, restart } from './staff/device.ts';
import { csv, directory, transfer } from './staff/directory.ts';
import { options, overview, panels } from './staff/rooms.ts';

export const staff: StaffCatalogue = {
  access: {
    title: 'Die Optionen sind für das AV-Team',
    hint: 'Geben Sie die Admin-PIN ein. Nach 5 Minuten ohne Eingabe werden die Optionen wieder gesperrt.',
    pin: 'Admin-PIN',
    unlock: 'Entsperren',
    noPin:
      'Dieses Gateway hat keine Admin-PIN. Öffnen Sie das Panel über einen Admin-Link oder starten Sie das Gateway mit gesetzter ROOMDECK_ADMIN_PIN. Dieser Befehl erzeugt einen Admin-Link:',
    lock: 'Sperren',
    lockFailed: 'Die Optionen wurden nicht gesperrt.',
  },
  sections: {
    label: 'Bereiche der Optionen',
    health: 'Zustand',
    sound: 'Tontest',
    network: 'Netzwerk',
    device: 'Gerät',
    directory: 'Verzeichnis',
    panels: 'Panels',
    options: 'Raum',
  },
  common: {
    change: 'Ändern',
    delete: 'Löschen',
    stop: 'Stoppen',
    unavailable: 'Nicht verfügbar',
    notChanged: 'Die Einstellung wurde nicht geändert.',
  },
  health,
  sound,
  network,
  device,
  restart,
  directory,
  transfer,
  csv,
  panels,
  options,
  overview,
};
