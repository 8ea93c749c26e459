import type { DiallingCatalogue } from '../catalogue.ts';

export const dialling: DiallingCatalogue = {
  hint: 'Saisissez un numéro ou un nom, ou collez un lien de réunion.',
  dials: (address: string): string => `Appelle ${address}`,
  thenTones: (address: string): string => `Appelle ${address}, puis envoie les tonalités`,
  thenOffer: (address: string): string => `Appelle ${address}, puis propose d’envoyer la suite`,
  noAddress:
    'Ce lien ou cette invitation n’a pas d’adresse pour les systèmes vidéo. Demandez-la à l’organisateur ou utilisez votre ordinateur.',
  tonesAlone: 'Les tonalités ne sont possibles qu’en appelant un seul numéro.',
  showKeyboard: 'Afficher le clavier',
  showKeypad: 'Afficher le pavé numérique',
  suggestions: 'Suggestions',
  offerTitle: 'Envoyez les tonalités à la demande',
  send: (tones: string): string => `Envoyer ${tones}`,
  service: 'Service',
  meetingId: 'ID de réunion',
  passcode: 'Code secret',
  joinMeeting: 'Rejoindre la réunion',
  idHint: 'L’ID figure dans l’invitation. Le code est facultatif.',
  badId: 'Un ID de réunion n’a que des chiffres et des lettres.',
  zoomId: 'Un ID Zoom compte 9 à 11 chiffres.',
  badPasscode: 'Saisissez le code en chiffres, celui des téléphones.',
};
