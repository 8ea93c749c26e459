/** A choice under "Join by ID". `address` holds `{id}`, and may hold `{passcode}`. */
export interface JoinService {
  name: string;
  address: string;
}

export const ZOOM: JoinService = { name: 'Zoom', address: '{id}.{passcode}@zoomcrc.com' };
export const WEBEX: JoinService = { name: 'Webex', address: '{id}@webex.com' };

/** The passcode's place, with the signs that set it apart: those before it, or else those after. */
const PASSCODE_SLOT = /^\{passcode\}[.*#+_-]*|(?:;\w+=|[.*#+_-]*)\{passcode\}/;

export const takesPasscode = ({ address }: JoinService): boolean => address.includes('{passcode}');

/** The address to dial. An empty passcode goes with its separator. */
export function addressFor({ address }: JoinService, id: string, passcode = ''): string {
  const template = passcode ? address : address.replace(PASSCODE_SLOT, '');
  return template.replace(/\{(id|passcode)\}/g, (_, slot) => (slot === 'id' ? id : passcode));
}

/** Meeting services take SIP. For anything else the device chooses. */
export function dialTypeOf(address: string): 'SIP' | 'AUTO' {
  return address.includes('@') && !/^h323:/i.test(address) ? 'SIP' : 'AUTO';
}
