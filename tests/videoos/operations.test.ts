import { describe, expect, test } from 'vitest';
import { areas, operations } from '../../src/videoos/index.ts';
import { connected } from './connected.ts';
import { cameras } from './effects/cameras.ts';
import { conferences } from './effects/conferences.ts';
import { directory } from './effects/directory.ts';
import * as room from './effects/room.ts';
import { session, system } from './effects/system.ts';

const effects = { ...room, cameras, conferences, directory, session, system };
const routeOf = ({ method, path }) => `${method} ${path}`;

test('declares as many documented operations in each area as the guide has', () => {
  const counts = Object.entries(areas).map(([name, area]) => [
    name,
    Object.values(area).filter(({ documented }) => documented).length,
  ]);
  expect(Object.fromEntries(counts)).toEqual({
    audio: 9,
    calendar: 5,
    cameras: 21,
    collaboration: 6,
    conferences: 17,
    directory: 23,
    session: 1,
    system: 22,
    mediastats: 1,
    video: 4,
  });
});

test('declares each route once, and marks those that the guide omits', () => {
  expect(new Set(operations.map(routeOf)).size).toBe(operations.length);
  expect(
    operations
      .filter(({ documented }) => !documented)
      .map(routeOf)
      .sort(),
  ).toEqual([
    'DELETE /rest/cameras/near/{index}/control/tracking',
    'DELETE /rest/session',
    'GET /rest/calllog/entries',
    'GET /rest/system',
    'GET /rest/system/apps/state',
    'GET /rest/system/mode',
    'POST /rest/audio/playdtmf',
    'POST /rest/cameras/near/{index}/control/tracking',
    'POST /rest/conferences/callaction',
  ]);
});

// Driven by the declarations, so an operation without an effect to check fails.
describe.each(Object.keys(areas))('%s', (area) => {
  test.each(Object.keys(areas[area]))('%s has its effect on the simulator', async (name) => {
    expect(effects[area], 'Add the operation to tests/videoos/effects').toHaveProperty(name);
    const rig = await connected();
    await effects[area][name]({ ...rig, call: rig.device[area][name] });

    const { method, path } = areas[area][name];
    const pattern = new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`);
    expect(rig.simulator.requests).toContainEqual(
      expect.objectContaining({ method, path: expect.stringMatching(pattern) }),
    );
  });
});
