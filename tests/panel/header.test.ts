import { screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import Header from '../../src/panel/shell/Header.svelte';
import { inRoom } from './support/room.ts';

test('does not say Ready while do not disturb may still be on', async () => {
  const ssh = { status: 'unreachable', doNotDisturb: null };
  const { change } = inRoom(Header, { ssh });
  expect(screen.getByRole('status').textContent).toBe('Ready');
  await change({ ssh: { ...ssh, wasDoNotDisturb: true } });
  expect(screen.getByRole('status').textContent).toBe('May reject calls');
});
