import { fireEvent, screen } from '@testing-library/svelte';
import { expect, test, vi } from 'vitest';
import GuestDialog from '../../src/panel/guest/GuestDialog.svelte';
import SaveContentDialog from '../../src/panel/sharing/SaveContentDialog.svelte';
import { pass, simulateClock } from './support/clock.ts';
import { refusal } from './support/gateway.ts';
import { button, inRoom } from './support/room.ts';

simulateClock();

test('an invitation is asked for once, keeps a proxy’s prefix, and leaves the wall after 2 minutes', async () => {
  const onclose = vi.fn();
  const { gateway } = inRoom(GuestDialog, {}, { onclose });
  await pass();
  await gateway.last().answer({ url: 'rooms/main/#key=K' });
  await pass(119_999);
  expect(gateway.requests).toHaveLength(1);
  expect(screen.queryByText('https://example.com/av/rooms/main/#key=K')).not.toBeNull();
  expect(onclose).not.toHaveBeenCalled();
  await pass(1);
  expect(onclose).toHaveBeenCalledOnce();
});

test('a link to the content can be asked for again after a refusal', async () => {
  const { gateway } = inRoom(SaveContentDialog);
  await fireEvent.click(button('Get the link'));
  await gateway.last().fail(refusal);
  expect(screen.queryByRole('alert')).not.toBeNull();
  await fireEvent.click(button('Get the link'));
  await gateway.last().answer({ url: 'https://rooms.example.com/K' });
  expect(screen.queryByRole('alert')).toBeNull();
  expect(screen.queryByText('https://rooms.example.com/K')).not.toBeNull();
});
