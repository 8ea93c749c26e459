import type { SshState } from '../../room/ssh.ts';
import type { Panel } from './panel.svelte.ts';

/** The room's SSH link, only while commands can get through it. Its controls are left out otherwise. */
export function workingLink({ ready, room }: Panel): SshState | undefined {
  return ready && room.ssh?.status === 'online' ? room.ssh : undefined;
}
