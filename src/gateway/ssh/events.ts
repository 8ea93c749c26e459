import type { StorePart } from '../../room/state.ts';
import type { SshEvent } from '../../videoos/node/index.ts';
import type { RoomStore } from '../state/roomStore.ts';

const PARTS_OF: Record<SshEvent, StorePart[]> = {
  mute: ['audio'],
  volume: ['audio'],
  videoMute: ['video'],
  call: ['calls'],
  sleep: ['system'],
  wake: ['system'],
  content: ['content', 'sharedSource'],
};

/** An event only causes an early read, so a forged one can never show "muted". */
export function outdateOn(event: SshEvent, store: Pick<RoomStore, 'hint'>): void {
  store.hint(...PARTS_OF[event]);
}
