import type { DiallingCatalogue } from '../catalogue.ts';

export const dialling: DiallingCatalogue = {
  hint: 'Escriba un número o un nombre, o pegue un enlace de reunión.',
  dials: (address: string): string => `Marca ${address}`,
  thenTones: (address: string): string => `Marca ${address} y luego envía los tonos`,
  thenOffer: (address: string): string => `Marca ${address} y luego ofrece enviar el resto`,
  noAddress:
    'Este enlace o invitación no tiene dirección para sistemas de vídeo. Pídala al anfitrión o use su portátil.',
  tonesAlone: 'Los tonos solo son posibles al llamar a un único número.',
  showKeyboard: 'Mostrar teclado',
  showKeypad: 'Mostrar teclado numérico',
  suggestions: 'Sugerencias',
  offerTitle: 'Envíe los tonos cuando se los pidan',
  send: (tones: string): string => `Enviar ${tones}`,
  service: 'Servicio',
  meetingId: 'ID de reunión',
  passcode: 'Código de acceso',
  joinMeeting: 'Unirse a la reunión',
  idHint: 'El ID está en la invitación. El código es opcional.',
  badId: 'Un ID de reunión solo tiene dígitos y letras.',
  zoomId: 'Un ID de Zoom tiene de 9 a 11 dígitos.',
  badPasscode: 'Escriba el código numérico, el indicado para teléfonos.',
};
