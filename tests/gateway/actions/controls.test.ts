import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { running } from '../running.ts';
import {
  control,
  freePort,
  host,
  httpServer,
  hungServer,
  projectorOf,
  saveScene,
  tcpServer,
} from './servers.ts';

const run = (site, id, as?) => site.json('POST', `/controls/${id}/run`, undefined, as);
const tcp = (port, send = 'GO\r', encoding = 'utf8') => ({
  kind: 'tcp',
  host,
  port,
  send,
  encoding,
});
const present = { kind: 'display', id: 'projector', power: 'on', input: '31' };

test('a room without controls has empty lists, and refuses their routes', async () => {
  const site = await running();
  expect(await site.state()).toMatchObject({ controls: [], displays: [] });
  expect(await site.status('POST', '/controls/present/run')).toBe(404);
  expect(await site.status('PUT', '/displays/projector', { on: true })).toBe(404);
});

describe('a control', () => {
  test('runs its steps in order, each after the one before has ended', async () => {
    const seen = [];
    const projector = await projectorOf({ password: 'secret' });
    const lights = await httpServer((_, response) => {
      seen.push(`lights after input ${projector.input}`);
      response.end();
    });
    const blinds = await tcpServer((socket) =>
      socket.on('data', (bytes) =>
        seen.push(`${bytes.toString('hex')} at ${site.device().volume}`),
      ),
    );
    const headers = { authorization: 'Bearer token' };
    const steps = [
      present,
      lights.step('/scene?x=1', { body: '{"name":"Süd"}', headers }),
      tcp(blinds.port, '\xaa\r', 'latin1'),
      { kind: 'scene', name: 'talk' },
    ];
    const controls = [{ ...control('present', ...steps), icon: 'presentation' }];
    const site = await running({ room: { displays: [projector.config], controls } });
    await saveScene(site, { name: 'Talk', volume: 12 });
    site.simulator.world.remote({ volume: 70 });

    expect(await run(site, 'present')).toEqual({ failed: [], skipped: [] });
    expect(seen).toEqual(['lights after input 31', 'aa0d at 70']);
    expect(site.device().volume).toBe(12);
    expect(lights.requests).toMatchObject([
      {
        method: 'POST',
        url: '/scene?x=1',
        body: '{"name":"Süd"}',
        headers: { ...headers, 'content-type': 'application/json' },
      },
    ]);
    const state = await site.state();
    const lastResult = { at: expect.any(Number), by: 'person', failed: [], skipped: [] };
    expect(state.controls).toEqual([
      { id: 'present', name: 'present', icon: 'presentation', lastResult },
    ]);
    expect(state.displays).toEqual([{ id: 'projector', name: 'Projector', power: 'on' }]);
  });

  test('names each step that fails, repeats none, and gives nothing away', async () => {
    const projector = await projectorOf({ password: 'right' });
    const endpoint = await httpServer((request, response) => {
      const flood = () => response.write(Buffer.alloc(64_000), (error) => error || flood());
      if (request.url.includes('moved')) response.writeHead(302, { location: '/elsewhere' }).end();
      else if (request.url.includes('broken')) response.writeHead(500).end('SECRET reply');
      else if (request.url.includes('reset')) request.socket.destroy();
      else if (request.url.includes('endless')) flood();
      else if (request.url.includes('stalled')) response.write('the start');
      else response.end();
    });
    const chatty = await tcpServer((socket) => socket.resume().write(Buffer.alloc(1e6)));
    const paths = ['moved', 'broken', 'reset', 'endless', 'stalled', 'fine'].map(
      (x) => `/SECRET-${x}`,
    );
    const steps = [
      present,
      tcp(await freePort(), 'SECRET'),
      tcp(chatty.port),
      { kind: 'scene', name: 'Gone' },
      ...paths.map((path) => endpoint.step(path, { body: 'SECRET', headers: { key: 'SECRET' } })),
    ];
    const displays = [{ ...projector.config, password: 'SECRET' }];
    const site = await running({ room: { displays, controls: [control('all', ...steps)] } });

    const reply = await run(site, 'all');
    expect(reply.failed).toEqual([
      { step: 1, kind: 'display', name: 'Projector', cause: 'wrongPassword' },
      { step: 2, kind: 'tcp', cause: 'unreachable' },
      { step: 3, kind: 'tcp', cause: 'tooLarge' },
      { step: 4, kind: 'scene', name: 'Gone', cause: 'notFound' },
      { step: 5, kind: 'http', cause: 'refused' },
      { step: 6, kind: 'http', cause: 'refused' },
      { step: 7, kind: 'http', cause: 'unreachable' },
      { step: 8, kind: 'http', cause: 'tooLarge' },
      { step: 9, kind: 'http', cause: 'timeout' },
    ]);
    expect(endpoint.paths()).toEqual(paths);
    const logs = site.logs.filter((line) => /step|display/.test(line));
    expect(logs.join()).toContain('HTTP 500');
    const refusal = await site.json('PUT', '/displays/projector', { on: true });
    const told = JSON.stringify([reply, refusal, await site.state(site.adminKey), logs]);
    expect(told).not.toMatch(/SECRET|127\.0\.0\.1/);
  });

  test('runs once for a double tap, however quick or slow it is, and again later', async () => {
    const endpoint = await httpServer((request, response) =>
      setTimeout(() => response.end(), request.url === '/slow' ? 2000 : 0),
    );
    const controls = ['quick', 'slow'].map((id) => control(id, endpoint.step(`/${id}`)));
    const site = await running({ room: { controls } });
    await Promise.all([run(site, 'quick'), run(site, 'quick')]);
    await Promise.all([run(site, 'slow'), sleep(600).then(() => run(site, 'slow'))]);
    await run(site, 'quick');
    expect(endpoint.paths()).toEqual(['/quick', '/slow', '/quick']);
  });

  test('unmutes by its scene, but does not undo a mute made while it waited', async () => {
    const projector = await projectorOf({ warmUpMs: 3000 });
    const talk = { kind: 'scene', name: 'Talk' };
    const controls = [control('talk', talk), control('present', present, talk)];
    const site = await running({ room: { displays: [projector.config], controls } });
    await saveScene(site, { name: 'Talk', muted: false });
    site.simulator.world.remote({ muted: true });
    await run(site, 'talk');
    await site.sees({ audio: { muted: false } });
    expect(site.device().muted).toBe(false);

    const waiting = run(site, 'present');
    await expect.poll(() => projector.power).toBe('warming');
    site.simulator.world.remote({ muted: true });
    expect(await waiting).toEqual({
      failed: [],
      skipped: [{ step: 2, kind: 'scene', name: 'Talk' }],
    });
    expect(site.device().muted).toBe(true);
  });

  test('works while the video system is off, but not for a guest', async () => {
    const endpoint = await httpServer();
    const site = await running({ room: { controls: [control('lights', endpoint.step('/'))] } });
    const guest = await site.guestKey();
    expect(await site.status('POST', '/controls/lights/run', undefined, guest)).toBe(403);
    expect((await site.state(guest)).controls).toEqual([]);
    await site.simulator.world.unplug();
    await site.sees({ device: 'unreachable' });
    expect(await run(site, 'lights')).toEqual({ failed: [], skipped: [] });
    expect(endpoint.requests).toHaveLength(1);
  });

  test('sends no further step once the gateway has closed', async () => {
    const projector = await projectorOf({ warmUpMs: 1000 });
    const endpoint = await httpServer();
    const controls = [control('present', present, endpoint.step('/'))];
    const site = await running({ room: { displays: [projector.config], controls } });
    const ended = site.gateway.rooms.get('main').controls.press('present');
    await expect.poll(() => projector.power).toBe('warming');
    await site.gateway.close();
    expect((await ended).failed).toHaveLength(2);
    expect([endpoint.requests, projector.writes()]).toEqual([[], ['POWR 1']]);
  });
});

test("a display's switch shows each state in turn, and refuses what it cannot do", async () => {
  const projector = await projectorOf({ warmUpMs: 2500, coolDownMs: 2500 });
  const site = await running({ room: { displays: [projector.config] } });
  const shows = (power) => site.sees({ displays: [{ power }] });
  const turn = (on, as?) => site.status('PUT', '/displays/projector', { on }, as);
  await shows('off');
  expect([await turn('yes'), await turn(true, await site.guestKey())]).toEqual([400, 403]);
  expect([await turn(true), await turn(true), await turn(false)]).toEqual([204, 204, 502]);
  await shows('warming');
  await shows('on');
  await turn(false);
  await shows('cooling');
  await projector.close();
  await shows(null);
  expect(await turn(true)).toBe(502);
});

describe("a display's waiting step", () => {
  async function warming() {
    const projector = await projectorOf({ warmUpMs: 2000, coolDownMs: 0 });
    const off = { kind: 'display', id: 'projector', power: 'off' };
    const controls = [
      ...[control('present', present), control('same', present), control('off', off)],
      control('other', { ...present, input: '32' }),
    ];
    const site = await running({ room: { displays: [projector.config], controls } });
    const first = run(site, 'present');
    await expect.poll(() => projector.power).toBe('warming');
    return { projector, site, first };
  }

  test('is skipped when the opposite is asked for', async () => {
    const { projector, site, first } = await warming();
    expect(await run(site, 'off')).toEqual({ failed: [], skipped: [] });
    expect(await first).toMatchObject({ failed: [], skipped: [{ step: 1, name: 'Projector' }] });
    expect(projector.writes()).toEqual(['POWR 1', 'POWR 0']);
  });

  test('goes on when the same is asked for', async () => {
    const { projector, site, first } = await warming();
    expect(await site.status('PUT', '/displays/projector', { on: true })).toBe(204);
    expect([await first, projector.input]).toEqual([{ failed: [], skipped: [] }, '31']);
  });

  test.each([
    ['same', [], '31'],
    ['other', [{ step: 1 }], '32'],
  ])('gives way only to another input (%s)', async (id, skipped, input) => {
    const { projector, site, first } = await warming();
    expect(await run(site, id)).toEqual({ failed: [], skipped: [] });
    expect([await first, projector.input]).toMatchObject([{ failed: [], skipped }, input]);
  });
});

describe("a display's late step", () => {
  /** The remote control switches the display while the step before it runs. */
  async function switchedMeanwhile(on) {
    const projector = await projectorOf({ warmUpMs: 0, coolDownMs: 0 });
    projector.pressPower(!on);
    let release;
    const lights = await httpServer((_, response) => (release = () => response.end()));
    const controls = [control('present', lights.step('/'), present)];
    const site = await running({ room: { displays: [projector.config], controls } });
    await site.sees({ displays: [{ power: on ? 'off' : 'on' }] });
    const asked = () => projector.commands.filter((one) => one === 'ERST ?').length;
    await expect.poll(asked).toBe(1);
    const result = run(site, 'present');
    await expect.poll(() => release && asked()).toBeGreaterThan(1);
    projector.pressPower(on);
    release();
    return { result: await result, writes: projector.writes() };
  }

  test('does not turn on a display that its remote control turned off', async () => {
    const { result, writes } = await switchedMeanwhile(false);
    expect([result, writes]).toMatchObject([{ failed: [], skipped: [{ step: 2 }] }, []]);
  });

  test('chooses the input of a display that its remote control turned on', async () => {
    const { result, writes } = await switchedMeanwhile(true);
    expect([result, writes.at(-1)]).toEqual([{ failed: [], skipped: [] }, 'INPT 31']);
  });
});

test('a hung display, endpoint and broker hold up neither the camera nor a mute', async () => {
  const [display, endpoint, broker] = await Promise.all([hungServer(), hungServer(), hungServer()]);
  const web = { kind: 'http', method: 'GET', url: `http://${host}:${endpoint.port}/`, headers: {} };
  const hung = Array.from({ length: 40 }, (_, at) =>
    control(`c${at}`, ...Array(5).fill(web), present),
  );
  const site = await running({
    room: {
      displays: [{ id: 'projector', name: 'Projector', host, port: display.port }],
      controls: hung,
      rules: [{ when: 'muted', run: 'c0' }],
      mqtt: { host, port: broker.port, tls: false, commands: true },
    },
  });

  // More runs than a key may have requests open, and each hangs for half a minute.
  let ended = 0;
  const refused = [];
  for (const { id } of hung) {
    const answered = (status) => (status === 429 ? refused.push(id) : (ended += 1));
    site.status('POST', `/controls/${id}/run`).then(answered, () => {});
  }
  await expect.poll(() => endpoint.sockets.size + refused.length).toBeGreaterThanOrEqual(40);
  expect([display.sockets.size, broker.sockets.size]).not.toContain(0);

  const release = site.hold('MOVE_LEFT');
  await expect.poll(site.moving).toBe('MOVE_LEFT');
  release();
  await site.move('moveStop', 'MOVE_LEFT');
  await expect.poll(site.moving).toBeFalsy();
  for (const muted of [true, false, true]) {
    expect(await site.status('POST', '/rest/audio/muted', muted)).toBeLessThan(300);
    await site.sees({ audio: { muted } });
  }
  expect(ended).toBe(0);
});
