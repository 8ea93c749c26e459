import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { hungServer } from '../gateway/actions/servers.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli } from '../support/cli.ts';
import { LOCAL, serving } from './serving.ts';

/** A file whose every address is one server, which counts who connects. */
async function configured(change = (yaml) => yaml) {
  const [server, folder] = [await hungServer(), await tempFolder()];
  const at = `127.0.0.1:${server.port}`;
  const file = join(folder, 'roomdeck.yaml');
  const yaml = `mqtt: { url: "mqtt://${at}" }
rooms:
  - id: lab
    device: ${at}
    passwordEnv: ROOMDECK_DEVICE_PASSWORD
    displays: [{ id: tv, pjlink: "${at}" }]
    controls:
      - id: present
        do:
          - display: { id: tv, power: on }
          - scene: Lecture
`;
  await writeFile(file, change(yaml));
  const env = { ROOMDECK_DEVICE_PASSWORD: 'secret', ROOMDECK_DATA_DIR: folder };
  return { server, folder, file, run: (...args) => runCli([...args, '--config', file], env) };
}

test('check passes a good file, connects to nothing and writes nothing', async () => {
  const { server, folder, run } = await configured();
  expect(await run('check')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('is valid: 1 room'),
    stderr: expect.stringMatching(/line 11: Unknown scene "Lecture"/),
  });
  expect([server.sockets.size, await readdir(folder)]).toEqual([0, ['roomdeck.yaml']]);
});

test('check and serve name the same mistakes', async () => {
  const { run } = await configured((yaml) => yaml.replace('tv, power', 'tc, powr'));
  const checked = await run('check');
  expect(checked.code).toBe(1);
  expect(checked.stderr).toMatch(/line 10: .*mean "power"[^]*line 10: .*mean "tv"/);
  expect(await run('serve', ...LOCAL)).toEqual(checked);
});

test("a scene that is not among the room's fails the check, but does not stop serve", async () => {
  const { folder, file, run } = await configured();
  const scene = { id: 'a', name: 'Lectures', preset: 1, volume: 1, muted: null, videoHidden: null };
  await new DataFolder(folder).room('lab').update((data) => ({ ...data, scenes: [scene] }));
  const { code, stderr } = await run('check');
  expect([code, stderr]).toEqual([1, expect.stringMatching(/line 11: .*mean "Lectures"/)]);
  const gateway = await serving(['--config', file], { folder });
  expect(gateway.output()).toContain(JSON.stringify(stderr.trim()));
});
