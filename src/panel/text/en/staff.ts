import { health, network, sound } from './staff/checks.ts';
import { device, restart } from './staff/device.ts';
import { csv, directory, transfer } from './staff/directory.ts';
import { options, overview, panels } from './staff/rooms.ts';

/** What AV staff read, in Settings and the overview. It loads with them. */
export const staff = {
  access: {
    title: 'Settings are for AV staff',
    hint: 'Enter the admin PIN. Settings lock again after 5 minutes without use.',
    pin: 'Admin PIN',
    unlock: 'Unlock',
    noPin:
      'This gateway has no admin PIN. Open the panel with an admin link, or start the gateway with ROOMDECK_ADMIN_PIN set. This command makes an admin link:',
    lock: 'Lock',
    lockFailed: 'Settings did not lock.',
  },
  sections: {
    label: 'Settings sections',
    health: 'Health',
    sound: 'Sound check',
    network: 'Network',
    device: 'Device',
    directory: 'Directory',
    panels: 'Panels',
    options: 'Room',
  },
  common: {
    change: 'Change',
    delete: 'Delete',
    stop: 'Stop',
    unavailable: 'Unavailable',
    notChanged: 'The setting did not change.',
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
