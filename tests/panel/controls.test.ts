import { fireEvent, screen } from '@testing-library/svelte';
import { describe, expect, test } from 'vitest';
import MuteButton from '../../src/panel/audio/MuteButton.svelte';
import Volume from '../../src/panel/audio/Volume.svelte';
import Controls from '../../src/panel/camera/Controls.svelte';
import PresetCards from '../../src/panel/camera/PresetCards.svelte';
import { setMuted, setVolume } from '../../src/videoos/areas/audio.ts';
import { actOnPreset, moveNear } from '../../src/videoos/areas/cameras.ts';
import { pass, simulateClock } from './support/clock.ts';
import { refusal } from './support/gateway.ts';
import { button, inRoom, toast } from './support/room.ts';

simulateClock();

const audio = (more = {}) => ({ audio: { muted: false, muteLocked: false, volume: 50, ...more } });

describe('the mute button', () => {
  const mute = () => button('Mute microphone');
  const shown = () => [
    mute().getAttribute('aria-pressed'),
    mute().parentElement.textContent.trim(),
  ];

  test('is pending at once, and pressed only when the device confirms', async () => {
    const { gateway, change } = inRoom(MuteButton, audio());
    await fireEvent.click(mute());
    expect(shown()).toEqual(['false', 'Muting…']);
    await gateway.last().answer();
    expect(shown()).toEqual(['false', 'Muting…']);
    await change(audio({ muted: true }));
    expect(shown()).toEqual(['true', 'Muted']);
    expect(gateway.sent(setMuted)).toEqual([[true]]);
  });

  test('asks for the state anew after an unmute, so that a mute right after it shows', async () => {
    const { gateway, refresh } = inRoom(MuteButton, audio({ muted: true }));
    await fireEvent.click(mute());
    expect(refresh).not.toHaveBeenCalled();
    await gateway.last().answer();
    expect(refresh).toHaveBeenCalledOnce();
  });

  test('warns that the microphone may be live after a refusal', async () => {
    const { gateway } = inRoom(MuteButton, audio());
    await fireEvent.click(mute());
    await gateway.last().fail(refusal);
    expect(shown()).toEqual(['false', 'Mic on']);
    expect(toast()).toContain('may be live');
  });

  test.each(['shaky', 'down'])('shows unknown, not muted, while the link is %s', async (health) => {
    const { link } = inRoom(MuteButton, audio({ muted: true }));
    await link(health);
    expect(shown()).toEqual(['false', 'Mic unknown']);
    expect(mute().disabled).toBe(health === 'down');
  });

  test('explains a lock, and sends nothing', async () => {
    const { gateway } = inRoom(MuteButton, audio({ muted: true, muteLocked: true }));
    await fireEvent.click(mute());
    expect(toast()).toContain('locked');
    expect(gateway.requests).toEqual([]);
  });
});

describe('the volume', () => {
  const slider = () => screen.getByRole('slider', { name: 'Volume' });

  test('stays under the finger, and follows the device after release', async () => {
    const { gateway, change } = inRoom(Volume, audio());
    await fireEvent.pointerDown(slider());
    await fireEvent.input(slider(), { target: { value: 80 } });
    await gateway.last().answer();
    await change(audio({ volume: 30 }));
    await pass(5000);
    expect(slider().value).toBe('80');
    await fireEvent.pointerUp(slider());
    await pass(1500);
    expect(slider().value).toBe('30');
  });

  test('adds up quick steps, as far as the room’s limit', async () => {
    const { gateway } = inRoom(Volume, { ...audio(), options: { volumeLimit: 62 } });
    await fireEvent.click(button('Volume up'));
    await fireEvent.click(button('Volume up'));
    await fireEvent.keyDown(slider(), { key: 'ArrowRight' });
    await gateway.last().answer();
    await pass(80);
    expect(gateway.sent(setVolume)).toEqual([[55], [62]]);
    expect(toast()).toBe('The volume in this room goes up to 62.');
  });

  test('is disabled until it is known', () => {
    inRoom(Volume);
    expect([slider().disabled, button('Volume down').disabled]).toEqual([true, true]);
  });
});

describe('the joystick', () => {
  const LEFT = ['moveStart MOVE_LEFT', 'moveStop MOVE_LEFT'];
  const finger = (pointerId, clientX) => ({ pointerId, clientX, clientY: 100, button: 0 });

  function steering() {
    const camera = { side: 'near', index: 1, turns: true, zooms: true };
    const room = inRoom(Controls, {}, { camera, onmove: () => {} });
    const stick = screen.getByRole('group', { name: 'Camera joystick' });
    stick.getBoundingClientRect = () => new DOMRect(0, 0, 200, 200);
    const moves = () =>
      room.gateway.sent(moveNear).map(([, { action, direction }]) => `${action} ${direction}`);
    return { ...room, stick, moves };
  }

  test('moves while an arrow key is down', async () => {
    const { stick, moves } = steering();
    await fireEvent.keyDown(stick, { key: 'ArrowLeft' });
    await pass(200);
    await fireEvent.keyUp(stick, { key: 'Shift' });
    expect(moves()).toEqual(LEFT.slice(0, 1));
    await fireEvent.keyUp(stick, { key: 'ArrowLeft' });
    expect(moves()).toEqual(LEFT);
  });

  test('zooms for as long as the rocker is held', async () => {
    const { moves } = steering();
    await fireEvent.keyDown(button('Zoom in'), { key: 'Enter' });
    await pass(1000);
    expect(moves()).toEqual(Array(5).fill('moveStart MOVE_ZOOMIN'));
    await fireEvent.keyUp(button('Zoom in'), { key: 'Enter' });
    expect(moves().at(-1)).toBe('moveStop MOVE_ZOOMIN');
  });

  test('is not restarted by a key that repeats after an interruption', async () => {
    const { stick, moves } = steering();
    await fireEvent.keyDown(stick, { key: 'ArrowLeft' });
    await fireEvent.blur(window);
    await fireEvent.keyDown(stick, { key: 'ArrowLeft', repeat: true });
    expect(moves()).toEqual(LEFT);
  });

  test('ignores a second finger, on itself or on the zoom', async () => {
    const { stick, moves } = steering();
    await fireEvent.pointerDown(stick, finger(1, 20));
    await pass(200);
    for (const control of [stick, button('Zoom in')]) {
      await fireEvent.pointerDown(control, finger(2, 180));
      await fireEvent.pointerMove(control, finger(2, 190));
      await fireEvent.pointerUp(control, finger(2, 190));
    }
    expect(moves()).toEqual(LEFT.slice(0, 1));
  });

  test.each([
    ['a release anywhere', () => fireEvent.pointerUp(document.body, finger(1, 900))],
    ['a cancel', ({ stick }) => fireEvent.pointerCancel(stick, finger(1, 20))],
    ['a lost capture', ({ stick }) => fireEvent.lostPointerCapture(stick, finger(1, 20))],
    ['sliding off', ({ stick }) => fireEvent.pointerMove(stick, finger(1, -200))],
    ['a lost link', ({ link }) => link('down')],
    ['unmount', ({ unmount }) => unmount()],
  ])('stops on %s', async (_, end) => {
    const view = steering();
    await fireEvent.pointerDown(view.stick, finger(1, 20));
    await pass(200);
    expect(view.moves()).toEqual(LEFT.slice(0, 1));
    await end(view);
    expect(view.moves()).toEqual(LEFT);
  });
});

describe('a preset card', () => {
  const slots = [
    { index: 0, number: 1, stored: true, name: 'Lectern', picture: null },
    { index: 1, number: 2, stored: false, picture: null },
  ];
  const finger = { pointerId: 1, button: 0 };

  test.each([
    ['Preset 1: Lectern', [0, { action: 'activate' }]],
    ['Preset 2', [1, { action: 'store' }]],
  ])('%s acts once on a tap, and once on a key', async (name, order) => {
    const { gateway } = inRoom(PresetCards, {}, { slots });
    await fireEvent.pointerDown(button(name), finger);
    await fireEvent.pointerUp(button(name), finger);
    await gateway.last().answer();
    await fireEvent.click(button(name), { detail: 1 });
    expect(gateway.sent(actOnPreset)).toEqual([order]);
    await fireEvent.click(button(name), { detail: 0 });
    expect(gateway.sent(actOnPreset)).toEqual([order, order]);
  });

  test('shows a ring while held, and does nothing when the finger slides off', async () => {
    const { gateway } = inRoom(PresetCards, {}, { slots });
    const card = button('Preset 1: Lectern');
    await fireEvent.pointerDown(card, finger);
    expect(card.querySelector('.ring')).not.toBeNull();
    await fireEvent.pointerLeave(card, finger);
    await fireEvent.pointerUp(button('Preset 2'), finger);
    expect([card.querySelector('.ring'), gateway.requests]).toEqual([null, []]);
  });
});
