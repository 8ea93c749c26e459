import type { DiallingCatalogue } from '../catalogue.ts';

export const dialling: DiallingCatalogue = {
  hint: 'Nummer oder Namen eingeben oder Meeting-Link einfügen.',
  dials: (address: string): string => `Wählt ${address}`,
  thenTones: (address: string): string => `Wählt ${address} und sendet dann die Töne`,
  thenOffer: (address: string): string => `Wählt ${address} und bietet dann den Rest zum Senden an`,
  noAddress:
    'Dieser Link oder diese Einladung enthält keine Adresse für Videosysteme. Fragen Sie den Gastgeber oder nutzen Sie Ihren Laptop.',
  tonesAlone: 'Töne sind nur möglich, wenn eine einzelne Nummer gewählt wird.',
  showKeyboard: 'Tastatur zeigen',
  showKeypad: 'Tastenfeld zeigen',
  suggestions: 'Vorschläge',
  offerTitle: 'Töne senden, sobald danach gefragt wird',
  send: (tones: string): string => `${tones} senden`,
  service: 'Dienst',
  meetingId: 'Meeting-ID',
  passcode: 'Kenncode',
  joinMeeting: 'Meeting beitreten',
  idHint: 'Die ID steht in der Einladung. Der Kenncode ist optional.',
  badId: 'Eine Meeting-ID besteht nur aus Ziffern und Buchstaben.',
  zoomId: 'Eine Zoom-ID hat 9 bis 11 Ziffern.',
  badPasscode: 'Geben Sie den Kenncode aus Ziffern ein, der für Telefone gilt.',
};
