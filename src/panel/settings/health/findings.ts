// Turns what the device reports about itself into rows with a plain outcome.
import type { RoomCamera } from '../../../room/cameras.ts';
import type { SshState } from '../../../room/ssh.ts';
import type { Microphone } from '../../../videoos/areas/audio.ts';
import type { DirectoryServer } from '../../../videoos/areas/directory.ts';
import type { Registrar, StatusRow } from '../../../videoos/areas/system.ts';
import type { StaffCatalogue } from '../../text/catalogue.ts';
import { ssh } from '../../text/ssh.ts';
import { s } from '../../text/staff.ts';
import { t } from '../../text/text.svelte.ts';
import type { Severity } from '../../ui/StatusLabel.svelte';
import { lookUp } from '../parts/wording.ts';

export type Outcome = keyof StaffCatalogue['health']['verdicts'];

export interface Finding {
  name: string;
  detail?: string;
  outcome: Outcome;
}

export const SEVERITY: Record<Outcome, Severity> = {
  working: 'good',
  registered: 'good',
  connected: 'good',
  failing: 'bad',
  partly: 'bad',
  full: 'bad',
  unregistered: 'bad',
  missing: 'bad',
  rejected: 'bad',
  off: 'off',
  notSetUp: 'off',
  paused: 'off',
  unsupported: 'off',
  connecting: 'unknown',
  checking: 'unknown',
  unknown: 'unknown',
};

const STATES: Record<string, Outcome> = {
  up: 'working',
  on: 'working',
  all_up: 'working',
  some_up: 'partly',
  down: 'failing',
  none_up: 'failing',
  all_down: 'failing',
  full: 'full',
  off: 'off',
  online: 'connected',
  connected: 'connected',
  registered: 'connected',
  connecting: 'connecting',
  offline: 'failing',
  disabled: 'notSetUp',
  err_authentication: 'rejected',
  err_unknown: 'failing',
};

export const outcomeOf = (state?: string): Outcome =>
  lookUp(STATES, state?.toLowerCase()) ?? 'unknown';

/** `paused`: under Device Mode, Teams or Zoom, the device gives up its registrations. */
function registration(outcome: Outcome, paused: boolean): Outcome {
  if (SEVERITY[outcome] === 'good') return 'registered';
  if (outcome !== 'failing') return outcome;
  return paused ? 'paused' : 'unregistered';
}

export function ofRegistrars(name: string, listed: Registrar[], paused: boolean): Finding[] {
  if (listed.length === 0) return [{ name, outcome: 'notSetUp' }];
  return listed.map(({ address, state }) => ({
    name,
    detail: address,
    outcome: registration(outcomeOf(state), paused),
  }));
}

export function ofDirectory(name: string, { address, status }: DirectoryServer): Finding[] {
  return [{ name, detail: address, outcome: outcomeOf(status) }];
}

export function ofMicrophones(listed: Microphone[]): Finding[] {
  if (listed.length === 0) return [{ name: s.health.parts.audio, outcome: 'missing' }];
  return listed.map(({ typeInString }) => ({
    name: typeInString || s.health.microphone,
    outcome: 'connected',
  }));
}

export function ofCameras(listed: RoomCamera[]): Finding[] {
  if (listed.length === 0) return [{ name: s.health.parts.camera, outcome: 'missing' }];
  return listed.map(({ name }, at) => ({
    name: name || t.camera.numbered(at + 1),
    outcome: 'connected',
  }));
}

export function ofStatus(rows: StatusRow[], paused: boolean): Finding[] {
  return rows.map(({ name, stateList = [] }) => {
    const part = name.split('.').pop() ?? name;
    const outcomes = stateList.map(outcomeOf);
    const worst = outcomes.find((one) => SEVERITY[one] === 'bad') ?? outcomes[0] ?? 'unknown';
    const registers = part === 'sipserver' || part === 'gatekeeper';
    return {
      name: lookUp(s.health.parts, part) ?? part,
      outcome: registers ? registration(worst, paused) : worst,
    };
  });
}

export function ofSsh(link: SshState | null): Finding[] {
  const { title: name, off, failures } = ssh.link;
  if (!link) return [{ name, outcome: 'off', detail: off }];
  if (link.status === 'online') return [{ name, outcome: 'connected' }];
  if (link.status === 'connecting') return [{ name, outcome: 'connecting' }];
  return [{ name, outcome: 'failing', detail: failures[link.status] }];
}
