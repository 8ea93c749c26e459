import { expect, test } from 'vitest';
import { running } from './running.ts';

const PEOPLE = '/rest/cameras/near/selectedpeople';
const CONTENT = '/rest/cameras/near/selectedcontent';
const FAR = '/rest/cameras/far/selectedpeople';

const movingOf = (cameras) => cameras.flatMap(({ index, moving }) => (moving ? index : []));
const fail = (site, path) =>
  site.simulator.faults.add({ method: 'GET', path, kind: 'status', status: 500 });

async function choose(site, camera) {
  site.simulator.world.remote({ camera });
  await site.gateway.rooms.get('main').store.read('cameras', 0);
}

test.each([
  ['a panel', 'a', 'a'],
  ['a script', '', ''],
  ['a script that names only its start', 'a', ''],
])('the stop of %s goes to the people camera that its start went to', async (_, press, stop) => {
  const site = await running();
  await site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press });
  await choose(site, 2);
  await site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press });
  expect(movingOf(site.device().cameras)).not.toContain(2);
  await site.move('moveStop', 'MOVE_UP', { path: PEOPLE, press: stop });
  expect(movingOf(site.device().cameras)).toEqual([]);

  await site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press: press && 'b' });
  expect(movingOf(site.device().cameras)).toEqual([2]);
});

test.each(['its stop', 'silence'])(
  'a content camera that is no longer selected is stopped by %s',
  async (how) => {
    const site = await running();
    await site.move('moveStart', 'MOVE_UP', { path: CONTENT });
    expect(movingOf(site.device().cameras)).toEqual([3]);
    site.simulator.world.connectCamera(5, true);
    site.simulator.world.remote({ contentSource: 5 });
    if (how === 'its stop') await site.move('moveStop', 'MOVE_UP', { path: CONTENT });
    await expect.poll(() => movingOf(site.device().cameras)).toEqual([]);
  },
);

test('a far camera is stopped by its index too', async () => {
  const site = await running();
  await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
  await expect.poll(() => site.device().farCameras).toHaveLength(1);
  await site.move('moveStart', 'MOVE_UP', { path: FAR });
  await site.move('moveStop', 'MOVE_UP', { path: FAR });
  expect(site.writes('/rest/cameras/far/1').map(({ body }) => body.action)).toEqual([
    'moveStart',
    'moveStop',
  ]);
});

test('a start goes to the camera in use, though no poll has seen the change', async () => {
  const site = await running();
  site.simulator.world.remote({ camera: 2 });
  await site.move('moveStart', 'MOVE_UP', { path: PEOPLE });
  expect(movingOf(site.device().cameras)).toEqual([2]);
});

test('a late renewal, or a start that its stop overtook, moves no other camera', async () => {
  const site = await running();
  await site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press: 'a' });
  for (const press of ['a', 'b']) await site.move('moveStop', 'MOVE_UP', { path: PEOPLE, press });
  await choose(site, 2);
  for (const press of ['a', 'b'])
    expect((await site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press })).status).toBe(409);
});

test.each(['a', ''])('a stop during the look-up of its start ends press "%s"', async (press) => {
  const site = await running();
  const lift = site.simulator.faults.add({ path: PEOPLE, kind: 'delayReply', ms: 1500 });
  const started = site.move('moveStart', 'MOVE_UP', { path: PEOPLE, press });
  await expect.poll(() => site.simulator.requests.some(({ path }) => path === PEOPLE)).toBe(true);
  await Promise.all([started, site.move('moveStop', 'MOVE_UP', { path: PEOPLE, press })]);
  lift();
  expect(site.moves()).not.toContain('moveStart MOVE_UP');
});

test('a start is refused only if no route says which camera is in use', async () => {
  const site = await running();
  fail(site, PEOPLE);
  expect((await site.move('moveStart', 'MOVE_UP', { path: PEOPLE })).ok).toBe(true);
  await site.move('moveStop', 'MOVE_UP', { path: PEOPLE });
  fail(site, '/rest/cameras/near/all');
  const refused = await site.move('moveStart', 'MOVE_UP', { path: PEOPLE });
  expect(await refused.json()).toMatchObject({
    status: 502,
    detail: expect.stringContaining('by its index'),
  });
  expect((await site.move('moveStop', 'MOVE_UP', { path: PEOPLE })).ok).toBe(true);
  expect(site.moving()).toBeNull();
});
