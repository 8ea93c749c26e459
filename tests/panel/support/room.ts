import { render, screen } from '@testing-library/svelte';
import { DEFAULT_OPTIONS } from '../../../src/room/options.ts';
import { UNKNOWN } from '../../../src/room/state.ts';
import { heldGateway } from './gateway.ts';
import InRoom from './InRoom.svelte';

const ROOM = {
  ...UNKNOWN,
  device: 'online',
  faults: {},
  tracking: {},
  activePreset: null,
  options: DEFAULT_OPTIONS,
  access: { level: 'panel' },
};

/** Renders one feature in a room whose state the test sets. */
export function inRoom(feature, state = {}, given = {}) {
  const gateway = heldGateway();
  const room = { ...ROOM, ...state };
  const { rerender, unmount } = render(InRoom, {
    feature,
    given,
    room,
    call: gateway.call,
    health: 'live',
    now: () => Date.now(),
  });
  return {
    gateway,
    unmount,
    change: (changes) => rerender({ room: { ...room, ...changes } }),
    link: (health) => rerender({ health }),
  };
}

export const button = (name) => screen.getByRole('button', { name });
export const toast = () => screen.queryByRole('alert')?.textContent;
