import type { StaffCatalogue } from '../catalogue.ts';
import { health, network, sound } from './staff/checks.ts';
import { device, restart } from './staff/device.ts';
import { csv, directory, transfer } from './staff/directory.ts';
import { options, overview, panels } from './staff/rooms.ts';

export const staff: StaffCatalogue = {
  access: {
    title: 'Los ajustes son para el equipo de AV',
    hint: 'Introduzca el PIN de administrador. Los ajustes se bloquean de nuevo tras 5 minutos sin uso.',
    pin: 'PIN de administrador',
    unlock: 'Desbloquear',
    noPin:
      'Esta pasarela no tiene PIN de administrador. Abra el panel con un enlace de administrador o inicie la pasarela con ROOMDECK_ADMIN_PIN definido. Este comando genera un enlace de administrador:',
    lock: 'Bloquear',
    lockFailed: 'Los ajustes no se bloquearon.',
  },
  sections: {
    label: 'Secciones de ajustes',
    health: 'Estado',
    sound: 'Sonido',
    network: 'Red',
    device: 'Equipo',
    directory: 'Directorio',
    panels: 'Paneles',
    options: 'Sala',
  },
  common: {
    change: 'Cambiar',
    delete: 'Eliminar',
    stop: 'Detener',
    unavailable: 'No disponible',
    notChanged: 'El ajuste no cambió.',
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
