// What goes before the first command of a connection to a display that has a password.
import { createHash, randomBytes } from 'node:crypto';

export const md5Digest = (challenge: string, password: string): string =>
  createHash('md5').update(`${challenge}${password}`).digest('hex');

/** PJLink 2.10: our random number, then the hash of both numbers' XOR and the password. */
export function sha256Digest(challenge: string, password: string, own = randomBytes(16)): string {
  const mixed = Buffer.from(challenge, 'hex').map((byte, at) => byte ^ own.readUInt8(at));
  const hash = createHash('sha256').update(`${Buffer.from(mixed).toString('hex')}${password}`);
  return own.toString('hex') + hash.digest('hex');
}
