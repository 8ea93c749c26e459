import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { PANEL_DIR } from '../../src/cli/panelDir.ts';
import { startGateway, type GatewayOptions } from '../../src/gateway/gateway.ts';
import type { RoomConfig } from '../../src/gateway/room/config.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import type { StateReply } from '../../src/room/state.ts';
import { startSimulator, type SimulatorOptions } from '../../src/simulator/index.ts';

export const PASSWORD = 'correct-horse+battery/staple';
export const ADMIN_PIN = '246810';

// Some tests start with a device that cannot be reached.
const RECOVERY_WAIT_MS = 5000;

export interface SiteOptions {
  /** Default 100, which also makes every slower poll five times as fast. */
  pollMs?: number;
  room?: Partial<RoomConfig>;
  simulator?: SimulatorOptions;
  gateway?: Partial<GatewayOptions>;
}

/** One simulated room behind a real gateway, on loopback, with a panel key and an admin key. */
export async function startSite({ pollMs = 100, ...options }: SiteOptions = {}) {
  const simulator = await startSimulator({ password: PASSWORD, ringMs: 300, ...options.simulator });
  // The agenda and the reminder depend on the hour and even the second, so every test gets the same.
  simulator.world.setClock({ time: Date.UTC(2026, 2, 10, 9, 42, 10), tzOffset: 60 });
  const dataDir = await mkdtemp(join(tmpdir(), 'roomdeck-test-'));
  const logs: string[] = [];
  const config: RoomConfig = {
    id: 'main',
    device: simulator.address,
    user: 'admin',
    password: PASSWORD,
    tls: { mode: 'pinned' },
    pollMs,
    ssh: simulator.ssh?.port,
    ...options.room,
  };
  const open = (port: number) =>
    startGateway({
      host: '127.0.0.1',
      port,
      rooms: [config],
      folder: new DataFolder(dataDir),
      panelDir: PANEL_DIR,
      log: pino({}, { write: (line: string) => void logs.push(line) }),
      adminPin: ADMIN_PIN,
      ...options.gateway,
    });

  const gateway = await open(0);
  const { key } = await gateway.keys.pair('main', 'Wall panel');
  const { key: adminKey } = await gateway.keys.pair(null, 'AV desk');

  // A starting gateway stops every camera. Tests count only the requests that they cause.
  const { steering } = gateway.rooms.get(config.id) ?? {};
  const waitUntil = performance.now() + RECOVERY_WAIT_MS;
  while (steering?.hasRecovered === false && performance.now() < waitUntil) await sleep(10);
  const atStart = new Set(simulator.requests);

  const site = {
    simulator,
    gateway,
    config,
    dataDir,
    logs,
    key,
    adminKey,
    url: gateway.url,

    /** A request to a path under `/api/rooms/main`. */
    ask(method: string, path: string, body?: unknown, as = key, headers = {}) {
      return fetch(`${site.url}api/rooms/main${path}`, {
        method,
        headers: { authorization: `Bearer ${as}`, ...headers },
        body: body === undefined ? undefined : JSON.stringify(body),
      });
    },

    async state(as = key) {
      return (await (await site.ask('GET', '/state', undefined, as)).json()) as StateReply;
    },

    /** What has reached the device at this path, other than reads and the stops at the start. */
    writes(path: string | RegExp) {
      return simulator.requests.filter(
        (seen) =>
          seen.method !== 'GET' &&
          !(atStart.has(seen) && seen.path.startsWith('/rest/cameras/')) &&
          (typeof path === 'string' ? seen.path === path : path.test(seen.path)),
      );
    },

    /** Starts a gateway on the same port and data, after `site.gateway.close()`. */
    async reopen() {
      site.gateway = await open(gateway.port);
    },

    async close() {
      simulator.faults.clear();
      simulator.world.setLatency(0);
      await site.gateway.close();
      await simulator.close();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
  return site;
}

export type Site = Awaited<ReturnType<typeof startSite>>;
