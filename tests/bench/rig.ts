import { fork, type ChildProcess } from 'node:child_process';
import { on, once } from 'node:events';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Keys } from '../../src/gateway/access/keys.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import type { Commands } from './simulatorProcess.ts';

export const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
/** Comparable between processes and with a page, to a fraction of a millisecond. */
export const now = () => performance.timeOrigin + performance.now();

/** The next message that `matches`. */
export async function messageFrom(child: ChildProcess, matches: (message: never) => boolean) {
  for await (const [message] of on(child, 'message', { signal: AbortSignal.timeout(60_000) })) {
    if (matches(message as never)) return message;
  }
}

async function end(child: ChildProcess) {
  if (child.exitCode === null && child.kill()) await once(child, 'exit');
}

async function listeningUrl(gateway: ChildProcess) {
  let log = '';
  for await (const [text] of on(gateway.stderr ?? gateway, 'data', { close: ['end'] })) {
    const url = (log += text).match(/Listening on (http[^"]+)/)?.[1];
    if (url) return url;
  }
  throw new Error(`The gateway did not start:\n${log}`);
}

/** The gateway that is built in `checkout`, and its simulated rooms, each side in its own process. */
export async function startRig({
  rooms = 1,
  pollMs = 500,
  ssh = false,
  checkout = here('../..'),
} = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'roomdeck-bench-'));
  const simulators = fork(here('simulatorProcess.ts'), { execArgv: ['--import', 'tsx'] });
  let asked = 0;
  async function device<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ) {
    const id = (asked += 1);
    simulators.send({ id, name, args });
    const { result } = await messageFrom(
      simulators,
      (message: { id: number }) => message.id === id,
    );
    return result as Awaited<ReturnType<Commands[Name]>>;
  }

  const devices = await (ssh ? device('start', rooms, 0) : device('start', rooms));
  const addresses = devices.map((one) => one.device);
  const ids = addresses.map((_, at) => (at === 0 ? 'main' : `room-${at}`));
  const config = join(folder, 'roomdeck.yaml');
  const listed = ids.map((id, at) => ({
    id,
    ...devices[at],
    passwordEnv: 'PASSWORD',
    pollMs,
  }));
  await writeFile(config, JSON.stringify({ rooms: listed }));
  const keys = new Keys(new DataFolder(folder).keys);
  const { key: adminKey } = await keys.pair(null);
  const panelKeys: string[] = [];
  for (const id of ids) panelKeys.push((await keys.pair(id)).key);

  const flags = ['--config', config, '--data-dir', folder, '--host', '127.0.0.1', '--port', '0'];
  const gateway = fork(join(checkout, 'dist/cli/main.js'), ['serve', ...flags], {
    execArgv: [
      '--expose-gc',
      '--import',
      here('probe.js'),
      ...(process.env.GATEWAY_FLAGS?.split(' ') ?? []),
    ],
    env: { PASSWORD: 'admin' },
    silent: true,
  });
  const url = await listeningUrl(gateway);

  return {
    url,
    folder,
    ids,
    addresses,
    adminKey,
    panelKeys,
    device,
    panelUrl: `${url}rooms/main/#key=${panelKeys[0]}`,
    /** When the next command of this kind reaches the first device. */
    async arrival(action: string): Promise<number> {
      return (await messageFrom(simulators, (seen: { action: string }) => seen.action === action))
        .at;
    },
    async probe(
      collect = false,
    ): Promise<Record<'cpuMs' | 'heap' | 'peakRss' | 'sockets', number>> {
      gateway.send({ collect });
      return (await once(gateway, 'message'))[0];
    },
    async close() {
      await end(gateway);
      await end(simulators);
      await rm(folder, { recursive: true, force: true });
    },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

export async function withRig<Result>(
  options: Parameters<typeof startRig>[0],
  work: (rig: Rig) => Promise<Result>,
) {
  const rig = await startRig(options);
  try {
    return await work(rig);
  } finally {
    await rig.close();
  }
}

/** With `COMPARE_WITH`, the folder of another built checkout, `work` gets a rig of that too. */
export function withRigs<Result>(work: (rig: Rig, other?: Rig) => Promise<Result>) {
  const checkout = process.env.COMPARE_WITH;
  return withRig({}, (rig) =>
    checkout ? withRig({ checkout }, (other) => work(rig, other)) : work(rig),
  );
}
