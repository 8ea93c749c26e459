import { createHash } from 'node:crypto';
import { hostname } from 'node:os';

export const HOME_ASSISTANT_STATUS = 'homeassistant/status';

export const stateTopic = (room: string): string => `roomdeck/${room}/state`;

export const commandTopic = (room: string, name: string): string => `roomdeck/${room}/set/${name}`;

/** Several gateways may share a broker, so each gets an id that a restart keeps. */
export function gatewayTopic(dataFolder: string): string {
  const id = createHash('sha256').update(`${hostname()} ${dataFolder}`).digest('hex').slice(0, 8);
  return `roomdeck/gateway/${id}`;
}
