/** What Dial and Join by ID say. It loads with them. */
export const dialling = {
  hint: 'Type a number or a name, or paste a meeting link.',
  dials: (address: string): string => `Dials ${address}`,
  thenTones: (address: string): string => `Dials ${address}, then sends the tones`,
  thenOffer: (address: string): string => `Dials ${address}, then offers to send the rest`,
  noAddress:
    'This link or invitation has no address for video systems. Ask the host for one, or use your laptop.',
  tonesAlone: 'Tones can follow only a number that is called alone.',
  showKeyboard: 'Show keyboard',
  showKeypad: 'Show keypad',
  suggestions: 'Suggestions',
  offerTitle: 'Send the tones when asked',
  send: (tones: string): string => `Send ${tones}`,
  service: 'Service',
  meetingId: 'Meeting ID',
  passcode: 'Passcode',
  joinMeeting: 'Join meeting',
  idHint: 'The ID is in the invitation. The passcode is optional.',
  badId: 'A meeting ID has only digits and letters.',
  zoomId: 'A Zoom ID has 9 to 11 digits.',
  badPasscode: 'Enter the passcode in digits, as given for phones.',
};
