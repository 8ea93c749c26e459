import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newKey, newSecret } from '../gateway/access/keys.ts';
import { startGateway } from '../gateway/gateway.ts';
import { DEFAULT_POLL_MS, type RoomConfig } from '../gateway/room/config.ts';
import { DataFolder } from '../gateway/storage/dataFolder.ts';
import type { RoomData } from '../gateway/storage/formats.ts';
import type { StoredFile } from '../gateway/storage/storedFile.ts';
import { keyLink } from '../room/keyLink.ts';
import { startControlPage, startSimulator, type Simulator } from '../simulator/index.ts';
import { givenAdminPin } from './adminPin.ts';
import { startDemoControls } from './demoControls.ts';
import { createLog } from './log.ts';
import { PANEL_DIR } from './panelDir.ts';

export interface DemoOptions {
  port: number;
  host: string;
  rooms: number;
  /** Default: a temporary folder, removed at the end. */
  dataDir?: string;
}

export interface DemoSite {
  url: string;
  /** Relative to `url`, each with its key. */
  panelPath: string;
  overviewPath: string;
  controlUrl: string;
  adminPin: string;
  close(): Promise<void>;
}

const NAMES = ['Boardroom', 'Library', 'Studio', 'Garden room', 'Workshop', 'Auditorium'];
// Long and unlike any other text, so that a leak would be easy to find.
const PASSWORD = 'demo-device-password';
// The same at every start, so that an open page outlives a restart. They are never stored, so they
// cannot open a real room that is later served from the same folder.
const PANEL_KEY = 'demo-panel-key-for-simulated-rooms';
const ADMIN_KEY = 'demo-admin-key-for-simulated-rooms';

function configOf(simulator: Simulator, at: number): RoomConfig {
  return {
    id: at === 0 ? 'main' : `room-${at + 1}`,
    device: simulator.address,
    user: 'admin',
    password: PASSWORD,
    tls: { mode: 'pinned', pin: simulator.fingerprint },
    pollMs: DEFAULT_POLL_MS,
    ssh: simulator.ssh?.port,
    hostKey: simulator.ssh?.fingerprint,
  };
}

/** Names the simulator's four presets, and gives the room two scenes. */
async function furnish(file: StoredFile<RoomData>): Promise<void> {
  if (Object.keys(file.value.presetNames).length + file.value.scenes.length > 0) return;
  const shown = { muted: false, videoHidden: false };
  await file.update((data) => ({
    ...data,
    presetNames: { 0: 'Wide', 1: 'Table', 2: 'Lectern', 3: 'Whiteboard' },
    scenes: [
      { id: 'lecture', name: 'Lecture', preset: 2, volume: 60, ...shown },
      { id: 'round-table', name: 'Round table', preset: 1, volume: 40, ...shown },
    ],
  }));
}

/** A gateway with simulated rooms behind it. */
export async function startDemoSite(
  { port, host, rooms, dataDir }: DemoOptions,
  log = createLog(),
): Promise<DemoSite> {
  const undo: (() => Promise<void>)[] = [];
  async function close(): Promise<void> {
    for (const step of undo.splice(0).reverse()) await step();
  }

  try {
    const folder = dataDir ?? (await mkdtemp(join(tmpdir(), 'roomdeck-demo-')));
    if (!dataDir) undo.push(() => rm(folder, { recursive: true, force: true }));

    const simulators: Simulator[] = [];
    for (let at = 0; at < rooms; at += 1) {
      const simulator = await startSimulator({
        name: NAMES[at] ?? `Room ${at + 1}`,
        password: PASSWORD,
        sshPort: 0,
      });
      undo.push(() => simulator.close());
      simulators.push(simulator);
    }
    const { config, readings, close: closeControls } = await startDemoControls();
    undo.push(closeControls);
    const control = await startControlPage(simulators, { readings });
    undo.push(() => control.close());

    const adminPin = givenAdminPin() ?? '1234';
    // Whoever sets a PIN or keeps the data has something to protect from a well-known admin key.
    const adminKey = givenAdminPin() || dataDir ? newSecret() : ADMIN_KEY;
    const panelPath = keyLink('main', PANEL_KEY);
    const configs = simulators.map((one, at) => ({
      ...configOf(one, at),
      ...(at === 0 && config),
    }));
    const data = new DataFolder(folder);
    // Before the rooms open, since each step of a save would wait for all their first requests.
    await Promise.all(configs.map(({ id }) => furnish(data.room(id))));
    const gateway = await startGateway({
      host,
      port,
      adminPin,
      rooms: configs,
      folder: data,
      panelDir: PANEL_DIR,
      log,
      landing: () => panelPath,
      unstoredKeys: [
        newKey(PANEL_KEY, { name: 'Demo panel', level: 'panel', room: 'main' }),
        newKey(adminKey, { name: 'Demo admin', level: 'admin', room: null }),
      ],
    });
    undo.push(() => gateway.close());

    const overviewPath = keyLink(null, adminKey);
    return { url: gateway.url, panelPath, overviewPath, controlUrl: control.url, adminPin, close };
  } catch (error) {
    await close();
    throw error;
  }
}
