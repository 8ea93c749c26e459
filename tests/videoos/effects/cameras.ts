import { expect } from 'vitest';
import { bytesOf } from '../connected.ts';

const steers = (group, place, ...ids) =>
  async function ({ call, device, state }) {
    await device.conferences.dial({ address: 'a@example.com' });
    await call(...ids, { action: 'moveStart', direction: 'MOVE_LEFT' });
    expect(state()[group][place].moving).toBe('MOVE_LEFT');
    await call(...ids, { action: 'moveStop', direction: 'MOVE_LEFT' });
    expect(state()[group][place].moving).toBeNull();
    expect(state()[group][place].pan).toBeLessThan(0);
  };

const readsFar = (expected, ...ids) =>
  async function ({ call, device }) {
    await device.conferences.dial({ address: 'tokyo@example.com' });
    expect(await call(...ids)).toMatchObject(expected);
  };

const tokyo = { cameraIndex: 1, name: 'Tokyo studio', nearCamera: false };
const aim = { pan: 100, tilt: -200, zoom: 300 };
const sourceTypes = (list) => [...new Set(list.map(({ sourceType }) => sourceType))];

export const cameras = {
  async getSourceSelectable({ call, world }) {
    expect(await call()).toBe(true);
    world.connectCamera(2, false);
    expect(await call()).toBe(false);
  },
  async getContentStatus({ call, world }) {
    expect(await call()).toBe('CONTENT_IDLE');
    world.shareContent('HDMI');
    expect(await call()).toBe('CONTENT_SENDING');
  },
  listNear: async ({ call }) => expect(await call()).toHaveLength(12),
  listNearPeople: async ({ call }) => expect(sourceTypes(await call())).toEqual(['SRC_PEOPLE']),
  listNearContent: async ({ call }) => expect(sourceTypes(await call())).toEqual(['SRC_CONTENT']),
  getNear: async ({ call }) => expect(await call(2)).toMatchObject({ name: 'Presenter' }),
  moveNear: steers('cameras', 1, 2),
  async getSelectedPeople({ call, world }) {
    world.connectCamera(1, false);
    expect(await call()).toMatchObject({ cameraIndex: 2, selected: true });
  },
  moveSelectedPeople: steers('cameras', 0),
  getSelectedContent: async ({ call }) => expect((await call()).cameraIndex).toBe(3),
  moveSelectedContent: steers('cameras', 2),
  listPresets: async ({ call, state }) => expect(await call()).toMatchObject(state().presets),
  getPreset: async ({ call }) => expect(await call(0)).toMatchObject({ index: 0, stored: true }),
  async actOnPreset({ call, state }) {
    await call(9, { action: 'store' });
    await call(2, { action: 'activate' });
    expect(state().cameras[0].pan).toBe(32_000);
    await call(9, { action: 'activate' });
    expect(state().cameras[0].pan).toBe(0);
    await call(9, { action: 'clear' });
    expect(state().presets[9].stored).toBe(false);
  },
  async setPosition({ call, state }) {
    await call('SELECTED_PEOPLE', { camPosition: aim, relative: true });
    expect(state().cameras[0]).toMatchObject(aim);
  },
  listFar: readsFar([tokyo]),
  getFarSelectedPeople: readsFar(tokyo),
  moveFarSelectedPeople: steers('farCameras', 0),
  getFar: readsFar(tokyo, 1),
  moveFar: steers('farCameras', 0, 1),
  async getSnapshot({ call }) {
    const picture = await call('near_image_1.jpg');
    const bytes = await bytesOf(picture);
    expect(picture).toMatchObject({ contentType: 'image/jpeg', size: bytes.length });
    expect(bytes.toString('hex')).toMatch(/^ffd8.+ffd9$/);
  },
  async startTracking({ call, state }) {
    await call(1);
    expect(state().cameras[0].tracking).toBe(true);
  },
  async stopTracking({ call, device, state }) {
    await device.cameras.startTracking(1);
    await call(1);
    expect(state().cameras[0].tracking).toBe(false);
  },
};
