import askHidden from '@inquirer/password';
import { UsageError } from './usageError.ts';

/** The device's password, from the environment or a prompt: never from the command line. */
export async function devicePassword(device: string): Promise<string> {
  const given = process.env.ROOMDECK_DEVICE_PASSWORD;
  if (given) return given;
  if (!process.stdin.isTTY) {
    throw new UsageError(`Set ROOMDECK_DEVICE_PASSWORD to the admin password of ${device}.`);
  }
  return askHidden({ message: `Password for ${device}` }, { output: process.stderr }).catch(() => {
    throw new UsageError('No password was given.');
  });
}
