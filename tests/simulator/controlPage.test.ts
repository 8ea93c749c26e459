import { request } from 'undici';
import { expect, onTestFinished, test } from 'vitest';
import { buttons } from '../../src/simulator/control/buttons.ts';
import { startControlPage } from '../../src/simulator/index.ts';
import { loggedIn } from './rawClient.ts';

async function controlPage(...names) {
  const rooms = await Promise.all(names.map((name) => loggedIn({ name })));
  const simulators = rooms.map(({ simulator }) => simulator);
  const { url, close } = await startControlPage(simulators);
  onTestFinished(close);
  const press = (room, label, headers = {}) =>
    request(`${url}rooms/${room}/${encodeURIComponent(label)}`, { method: 'POST', headers });
  return { url, simulators, press };
}

test('offers a choice of rooms, whose names stay text', async () => {
  const { url } = await controlPage('Attic', '<b>Cellar');
  const html = await (await fetch(url)).text();
  expect(html).toContain('aria-label="Room"');
  expect(html).toContain('&lt;b&gt;Cellar');
});

test('acts on the chosen room alone, and shows the result', async () => {
  const { simulators, press } = await controlPage('Attic', 'Cellar');
  const { readings } = await (await press(1, 'Ring the room')).body.json();
  expect(readings).toContain('lisbon@example.com (ringing)');
  expect(simulators.map((one) => one.inspect().connections.length)).toEqual([0, 1]);
});

test('turns every switch on and off again', async () => {
  const { press } = await controlPage('Attic');
  for (const [place, { label, on }] of buttons.entries()) {
    if (!on) continue;
    const flip = async () => (await (await press(0, label)).body.json()).buttons[place].on;
    expect([label, await flip(), await flip()]).toEqual([label, true, false]);
  }
});

test.each([{ origin: 'https://example.com' }, { origin: 'null' }, { host: 'example.com' }])(
  'refuses a post with the header %j',
  async (headers) => {
    const { simulators, press } = await controlPage('Attic');
    expect((await press(0, 'Mute', headers)).statusCode).toBe(403);
    expect(simulators[0].inspect().muted).toBe(false);
  },
);
