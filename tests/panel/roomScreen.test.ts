import { fireEvent, screen } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import RoomScreen from '../../src/panel/controls/RoomScreen.svelte';
import ReportDialog from '../../src/panel/reports/ReportDialog.svelte';
import { reportProblem, runControl } from '../../src/room/api/controlRoutes.ts';
import { GatewayError } from '../../src/videoos/errors.ts';
import { simulateClock } from './support/clock.ts';
import { cut } from './support/gateway.ts';
import { button, inRoom, toast } from './support/room.ts';

simulateClock();

const controls = ['A', 'B', 'C'].map((id) => ({ id, name: `<b>${id}`, icon: null }));
const displays = [{ id: 'tv', name: 'TV', power: 'on' }];
const tap = (name) => fireEvent.click(button(name));

test('sends one request for a double tap, and at most two at a time', async () => {
  const { gateway } = inRoom(RoomScreen, { controls, displays });
  for (const name of ['<b>A', '<b>A', '<b>B', '<b>C', 'Turn off']) await tap(name);
  expect(gateway.requests.map(({ args }) => args)).toEqual([['A'], ['B']]);
  expect(toast()).toContain('Wait until');
  await gateway.last().answer({ failed: [], skipped: [] });
  await tap('<b>C');
  expect(gateway.sent(runControl)).toEqual([['A'], ['B'], ['C']]);
});

test('names each step that failed, and does not call a lost request done', async () => {
  const { gateway } = inRoom(RoomScreen, { controls, displays });
  await tap('<b>A');
  const failed = [
    { step: 1, kind: 'display', name: 'TV', cause: 'timeout' },
    { step: 3, kind: 'tcp', cause: 'unreachable' },
  ];
  await gateway.last().answer({ failed, skipped: [] });
  expect(toast()).toMatch(/<b>A did not.*TV failed: no answer.*Step 3 \(device command\)/);
  await tap('<b>A');
  await gateway.last().fail(cut);
  expect(toast()).toContain('may not have run');
});

test('does not call a control done that left a step out', async () => {
  const { gateway } = inRoom(RoomScreen, { controls });
  await tap('<b>A');
  await gateway.last().answer({ failed: [], skipped: [{ step: 1, kind: 'scene' }] });
  expect(screen.getByText('<b>A left out what someone changed meanwhile.')).toBeTruthy();
});

test("shows a rule's failure until the control next succeeds", async () => {
  const failed = [{ step: 1, kind: 'http', name: 'Lights', cause: 'unreachable' }];
  const after = (failed) => ({
    controls: [{ ...controls[0], lastResult: { failed, skipped: [], at: 0, by: 'rule' } }],
  });
  const { change } = inRoom(RoomScreen, after(failed));
  expect(toast()).toContain('<b>A did not fully work. Lights failed: no connection. Last run');
  await change(after([]));
  expect(toast()).toBeUndefined();
});

test('works without the video system, but claims nothing without the gateway', async () => {
  const { link } = inRoom(RoomScreen, { controls, displays, device: 'unreachable' });
  const shown = () => [screen.getByRole('status').textContent, button('<b>A').disabled];
  expect(shown()).toEqual(['On', false]);
  await link('down');
  expect(shown()).toEqual(['State unknown', true]);
});

test('a report that is refused says why, and keeps its note', async () => {
  const { gateway } = inRoom(ReportDialog, {}, { onclose() {} });
  await tap('Add a note first');
  await fireEvent.input(screen.getByRole('textbox'), { target: { value: 'Hum' } });
  await fireEvent.submit(screen.getByRole('textbox').form);
  await tap('Sound');
  await tap('Sound');
  await gateway.last().fail(new GatewayError('Slow down', 429, 'tooFast'));
  expect(toast()).toContain('not sent. This room has sent many already.');
  await tap('Call');
  expect(gateway.sent(reportProblem).flat()).toEqual([
    { kind: 'sound', note: 'Hum' },
    { kind: 'call', note: 'Hum' },
  ]);
});
