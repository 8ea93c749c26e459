import type { Part } from '../../room/state.ts';
import type { SshEvent } from '../../videoos/node/index.ts';
import type { RoomStore } from '../state/roomStore.ts';

const PART_OF: Record<SshEvent, Part> = {
  mute: 'audio',
  volume: 'audio',
  videoMute: 'video',
  call: 'calls',
  sleep: 'system',
  wake: 'system',
  content: 'content',
};

/** An event only causes an early read over REST, so a forged one can never show "muted". */
export function outdateOn(event: SshEvent, store: Pick<RoomStore, 'hint'>): void {
  store.hint(PART_OF[event]);
}
