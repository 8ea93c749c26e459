import jpeg from 'jpeg-js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Motor } from '../../src/simulator/device/motor.ts';
import { Canvas } from '../../src/simulator/picture/canvas.ts';
import { polygon } from '../../src/simulator/picture/shapes.ts';
import { loggedIn } from './rawClient.ts';

const SNAPSHOT = 'cameras/snapshot/near_image_1.jpg';

test('lists twelve cameras, of which two are connected and show people', async () => {
  const { client } = await loggedIn();
  const all = await client.read('cameras/near/all');
  expect(all).toHaveLength(12);
  expect(all.filter((one) => one.connected && one.sourceType === 'SRC_PEOPLE')).toMatchObject([
    { cameraIndex: 1, selected: true, trackable: true, hasFocus: false },
    { cameraIndex: 2, selected: false, hasFocus: true },
  ]);
});

test('travels until it is stopped, also when the login is gone', async () => {
  const { simulator, client, world } = await loggedIn();
  const camera = () => simulator.inspect().cameras[0];
  await client.post('cameras/near/1', { action: 'moveStart', direction: 'MOVE_LEFT' });
  world.expireSessions();
  const { pan } = camera();
  await expect.poll(() => camera().pan).toBeLessThan(pan);

  await client.logIn();
  await client.post('cameras/near/1', { action: 'moveStop', direction: 'MOVE_LEFT' });
  const stopped = camera();
  await client.get('audio');
  expect(camera()).toEqual({ ...stopped, moving: null, tilt: 0 });
});

test('stays at its limit, and leaves it at once when turned around', () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const motor = new Motor();
  motor.start('MOVE_UP');
  vi.advanceTimersByTime(60_000);
  expect(motor.position().tilt).toBe(50_000);
  motor.start('MOVE_DOWN');
  vi.advanceTimersByTime(1000);
  expect(motor.position().tilt).toBe(37_500);
});

test('stores and recalls a position, and the picture follows', async () => {
  const { simulator, client } = await loggedIn();
  const picture = async () => (await client.get(SNAPSHOT)).bytes;
  const atRest = await picture();
  expect(jpeg.decode(atRest)).toMatchObject({ width: 640, height: 360 });
  await client.post('cameras/near/presets/9', { action: 'store', withImage: 'Yes' });

  await client.post('cameras/near/presets/2', { action: 'activate' });
  expect((await picture()).equals(atRest)).toBe(false);
  await client.post('cameras/near/presets/9', { action: 'activate' });
  expect(simulator.inspect().cameras[0]).toMatchObject({ pan: 0, tilt: 0, zoom: 0 });
  expect((await picture()).equals(atRest)).toBe(true);

  const { imageLocation } = await client.read('cameras/near/presets/9');
  expect(jpeg.decode((await client.get(imageLocation)).bytes).width).toBe(320);
});

test('inks a pixel by the share of it that a shape covers', () => {
  const canvas = new Canvas(4, 1);
  const strip = polygon(0xc80000, -9, 0, 2.5, 0, 2.5, 1, -9, 1);
  canvas.draw([strip], { x: 2, y: 0.5, width: 4 });
  expect([...canvas.data].filter((_, at) => at % 4 === 0)).toEqual([200, 200, 100, 0]);
});
