import { unpackTar } from 'modern-tar';
import { expect } from 'vitest';
import { bytesOf } from '../connected.ts';

const turnsOn = (mode) =>
  async function ({ call, state }) {
    await call();
    expect(state()[mode]).toBe(true);
  };

const after = (first, effect) =>
  async function (rig) {
    await rig.device.system[first]();
    await effect(rig);
  };

const turnsOff = (mode, first) =>
  after(first, async ({ call, state }) => {
    await call();
    expect(state()[mode]).toBe(false);
  });

const reports = (first, expected) =>
  after(first, async ({ call }) => expect(await call()).toMatchObject(expected));

const noon = Date.UTC(2030, 0, 1, 12);

export const system = {
  async get({ call }) {
    expect(await call()).toMatchObject({ systemName: 'Boardroom', softwareVersion: '4.6.2' });
  },
  getController: async ({ call, state }) =>
    expect(await call()).toEqual({ macAddr: state().controllerMac }),
  async setController({ call, state }) {
    await call({ macAddr: '00:00:5e:00:53:aa' });
    expect(state().controllerMac).toBe('00:00:5e:00:53:aa');
  },
  listGatekeepers: reports('startDeviceMode', [{ address: '192.0.2.21', state: 'DOWN' }]),
  listSipServers: reports('stopDeviceMode', [{ address: '192.0.2.20', state: 'UP' }]),
  async downloadLogs({ call }) {
    const files = await unpackTar(await bytesOf(call()));
    expect(files.map(({ header }) => header.name)).toContain('logs/messages');
  },
  showEnvironmentApp: turnsOn('environmentApp'),
  hideEnvironmentApp: turnsOff('environmentApp', 'showEnvironmentApp'),
  listEnvironmentApps: reports('showEnvironmentApp', [{ environmentControlAppActive: true }]),
  async listAppStates({ call, world }) {
    world.setProvider('zoom', true);
    expect(await call()).toEqual([{ appPackageName: 'us.zoom.zoompresence', inMeeting: true }]);
  },
  getMode: reports('startDeviceMode', { activePersona: 'camuvc', polyCallControl: false }),
  getDeviceMode: reports('startDeviceMode', { result: true }),
  startDeviceMode: turnsOn('deviceMode'),
  stopDeviceMode: turnsOff('deviceMode', 'startDeviceMode'),
  getSignage: reports('startSignage', { result: true }),
  startSignage: turnsOn('signage'),
  stopSignage: turnsOff('signage', 'startSignage'),
  async ping({ call }) {
    expect((await call({ destination: '192.0.2.9' })).icmpReachable).toBe(true);
    expect((await call({ destination: 'unreachable.example.com' })).icmpReachable).toBe(false);
  },
  async traceroute({ call }) {
    expect((await call({ destination: '192.0.2.9' })).hops.at(-1).address).toBe('192.0.2.9');
  },
  async reboot({ call, state }) {
    await call({ action: 'reboot' });
    await expect.poll(state).toMatchObject({ reboots: 1, sessions: 0 });
  },
  async resetSettings({ call, state }) {
    const keep = { keepCertificates: true, keepCdr: true, keepDirectory: false, keepLogs: true };
    await call({ action: 'resetsettings', ...keep });
    await expect.poll(state).toMatchObject({ resets: 1, localEntries: [] });
  },
  async listStatus({ call, world }) {
    world.setMicrophones(0);
    const row = (await call()).find(({ name }) => name === 'system.status.mr.audio');
    expect(row.stateList).toEqual(['none_up']);
  },
  async getTime({ call, world }) {
    world.setClock({ time: noon, tzOffset: -300 });
    expect(await call()).toEqual({ time: expect.closeTo(noon, -5), tzOffset: -300 });
  },
  async setTime({ call, state }) {
    await call({ time: noon, tzOffset: 330 });
    expect(state()).toMatchObject({ time: expect.closeTo(noon, -5), tzOffset: 330 });
  },
  async getLocalTime({ call, world }) {
    world.setClock({ time: noon, tzOffset: 330 });
    expect((await call()).time).toMatch(/^2030-01-01T17:30:.+\+05:30$/);
  },
};

// The client runs these two by itself.
export const session = {
  async logIn({ device, state }) {
    await device.logIn();
    expect(state().sessions).toBe(1);
  },
  async logOut({ device, state }) {
    await device.logIn();
    await device.close();
    expect(state().sessions).toBe(0);
  },
};
