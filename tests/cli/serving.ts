import { expect, onTestFinished } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli, spawnCli } from '../support/cli.ts';
import { PASSWORD } from '../support/site.ts';

export const LOCAL = ['--host', '127.0.0.1', '--port', '0'];

export async function simulated() {
  const simulator = await startSimulator({ password: PASSWORD });
  onTestFinished(() => simulator.close());
  return simulator;
}

/** A command that is ended with the test. */
export function spawned(args, env?) {
  const cli = spawnCli(args, env);
  onTestFinished(async () => void (await cli.stop('SIGKILL')));
  return cli;
}

/** `roomdeck serve`, once it listens. */
export async function serving(args, { password = PASSWORD, folder = '', more = {} } = {}) {
  const dataDir = folder || (await tempFolder());
  const env = { ROOMDECK_DEVICE_PASSWORD: password, ROOMDECK_DATA_DIR: dataDir };
  const cli = spawned(['serve', ...LOCAL, ...args], { ...env, ...more });
  const [, port] = await cli.prints(/"port":(\d+).*Listening/);
  const url = `http://127.0.0.1:${port}/`;
  const ask = (key, path, body?) =>
    fetch(`${url}api/rooms/${path}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${key}` },
      body: JSON.stringify(body),
    });
  return {
    ...cli,
    ...{ url, port, dataDir, ask },
    run: (...command) => runCli(command, env),
    firstKey: async () => (await cli.prints(/#key=([\w-]+)\n/))[1],
    shows: (key, room, part) =>
      expect.poll(async () => (await ask(key, `${room}/state`)).json()).toMatchObject(part),
  };
}
