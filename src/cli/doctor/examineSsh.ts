import { abortable } from '../../videoos/node/abortable.ts';
import type { Device } from '../../videoos/node/connect.ts';
import { AsleepError, connectSsh, type SshSetting } from '../../videoos/node/ssh/index.ts';
import type { Feature } from './features.ts';

export interface SshExamination {
  port: number;
  /** The host key to accept. Default: any. */
  hostKey?: string;
}

export interface SshFindings {
  /** Why the link does not work. */
  failure?: unknown;
  hostKey?: string;
  features: Feature[];
}

const FEATURES: [string, SshSetting][] = [
  ['Choosing the camera', 'camera'],
  ['Tracking state', 'tracking'],
  ['Framing', 'framing'],
  ['Starting and stopping sharing', 'contentSource'],
  ['Self view', 'selfView'],
  ['Do not disturb', 'autoAnswer'],
];

/** Logs in once, reads each setting, and logs out. It sets nothing, and wakes nothing. */
export async function examineSsh(
  device: Device,
  { port, hostKey: pinned }: SshExamination,
  signal = new AbortController().signal,
): Promise<SshFindings> {
  const findings: SshFindings = { features: [] };
  const pinFirst = (offered: string): string => {
    findings.hostKey = offered;
    return pinned ?? offered;
  };
  const link = connectSsh(device, { port, hostKey: { pinFirst } });
  try {
    await abortable(link.ready(), signal);
    for (const [name, setting] of FEATURES) {
      const reason = await link.get(setting).then(() => undefined, reasonFor);
      findings.features.push({ name, essential: false, works: !reason, reason });
      signal.throwIfAborted();
    }
    findings.failure = link.error;
  } catch (failure) {
    signal.throwIfAborted();
    findings.failure = failure;
  } finally {
    link.close();
  }
  return findings;
}

function reasonFor(error: Error): string {
  if (error instanceof AsleepError) return 'not read, since that would wake the device';
  return `its reading failed (${error.name})`;
}
