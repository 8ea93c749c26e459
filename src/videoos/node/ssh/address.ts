import { integer } from '../../exact.ts';
import { checked } from '../../request.ts';
import type { DeviceAddress } from '../address.ts';

export type SshAddress = Omit<DeviceAddress, 'origin'>;

export const DEFAULT_SSH_PORT = 22;

/** The device's host, with the port of its SSH. */
export function sshAddress({ hostname, label }: SshAddress, port = DEFAULT_SSH_PORT): SshAddress {
  checked(integer(1, 65_535), port, 'port');
  return { hostname, port, label: label.replace(/\d+$/, String(port)) };
}
