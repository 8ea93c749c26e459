import { fireEvent, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import ScenesCard from '../../src/panel/scenes/ScenesCard.svelte';
import { runScene } from '../../src/room/api/routes.ts';
import { GatewayError } from '../../src/videoos/errors.ts';
import { simulateClock } from './support/clock.ts';
import { cut } from './support/gateway.ts';
import { button, inRoom, toast } from './support/room.ts';

simulateClock();

const scenes = ['a', 'b'].map((id) => ({ id, name: `Scene ${id}` }));

test('a scene plays alone, and names the steps that failed', async () => {
  const { gateway } = inRoom(ScenesCard, { scenes });
  await fireEvent.click(button('Scene a'));
  await fireEvent.click(button('Scene b'));
  await gateway.last().answer({ failed: ['volume'], skipped: [] });
  expect(gateway.sent(runScene)).toEqual([['a']]);
  expect(toast()).toBe('Scene a could not set: volume.');
});

test('a scene that could not be played says why, and makes way for the next', async () => {
  const { gateway } = inRoom(ScenesCard, { scenes });
  await fireEvent.click(button('Scene a'));
  await gateway.last().fail(new GatewayError('Slow down', 429, 'tooFast'));
  expect(toast()).toBe('Scene a was not set. Too many tries. Wait a little, then try again.');
  await fireEvent.click(button('Scene b'));
  expect(gateway.sent(runScene)).toEqual([['a'], ['b']]);
});

test('a scene is called neither set nor not set without proof', async () => {
  const { gateway } = inRoom(ScenesCard, { scenes });
  await fireEvent.click(button('Scene a'));
  await gateway.last().fail(cut);
  expect(toast()).toBe('Scene a may not have been set. Check the room.');
  await fireEvent.click(button('Scene a'));
  await gateway.last().answer({ failed: [], skipped: ['mute'] });
  expect(screen.getByText(/left out what someone changed meanwhile: microphone/)).toBeTruthy();
});
