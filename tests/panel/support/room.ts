import { render, screen } from '@testing-library/svelte';
import { vi } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../src/room/options.ts';
import { UNKNOWN } from '../../../src/room/parts.ts';
import { heldGateway } from './gateway.ts';
import InRoom from './InRoom.svelte';

const ROOM = {
  ...UNKNOWN,
  device: 'online',
  faults: {},
  tracking: {},
  activePreset: null,
  controls: [],
  displays: [],
  options: DEFAULT_OPTIONS,
  access: { level: 'panel' },
};

/** Renders one feature in a room whose state the test sets. */
export function inRoom(feature, state = {}, given = {}) {
  const gateway = heldGateway();
  const refresh = vi.fn();
  const room = { ...ROOM, ...state };
  const { rerender, unmount } = render(InRoom, {
    feature,
    given,
    room,
    place: { root: 'https://example.com/av/', room: 'main' },
    call: gateway.call,
    health: 'live',
    replies: 0,
    now: () => Date.now(),
    refresh,
  });
  return {
    gateway,
    refresh,
    unmount,
    change: (changes) => rerender({ room: { ...room, ...changes } }),
    link: (health) => rerender({ health }),
  };
}

export const button = (name) => screen.getByRole('button', { name });
export const toast = () => screen.queryByRole('alert')?.textContent;
