import type { StaffCatalogue } from '../catalogue.ts';
import { health, network, sound } from './staff/checks.ts';
import { device, restart } from './staff/device.ts';
import { csv, directory, transfer } from './staff/directory.ts';
import { options, overview, panels } from './staff/rooms.ts';

export const staff: StaffCatalogue = {
  access: {
    title: 'Les réglages sont réservés à l’équipe AV',
    hint: 'Saisissez le code PIN administrateur. Les réglages se reverrouillent après 5 minutes d’inactivité.',
    pin: 'Code PIN administrateur',
    unlock: 'Déverrouiller',
    noPin:
      'Cette passerelle n’a pas de code PIN administrateur. Ouvrez le panneau avec un lien administrateur, ou démarrez la passerelle en définissant ROOMDECK_ADMIN_PIN. Cette commande crée un lien administrateur\u00a0:',
    lock: 'Verrouiller',
    lockFailed: 'Les réglages n’ont pas été verrouillés.',
  },
  sections: {
    label: 'Rubriques des réglages',
    health: 'État',
    sound: 'Test audio',
    network: 'Réseau',
    device: 'Appareil',
    directory: 'Annuaire',
    panels: 'Panneaux',
    options: 'Salle',
  },
  common: {
    change: 'Modifier',
    delete: 'Supprimer',
    stop: 'Arrêter',
    unavailable: 'Indisponible',
    notChanged: 'Le réglage n’a pas été modifié.',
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
