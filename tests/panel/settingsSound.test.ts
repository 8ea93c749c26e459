import { fireEvent } from '@testing-library/svelte';
import { expect, test } from 'vitest';
import Sound from '../../src/panel/settings/sound/Sound.svelte';
import { s } from '../../src/panel/text/staff.ts';
import { act } from '../../src/videoos/areas/audio.ts';
import { pass, simulateClock } from './support/clock.ts';
import { cut, refusal } from './support/gateway.ts';
import { button, inRoom, toast } from './support/room.ts';

simulateClock();

const speaker = 'SPEAKER_LEFT';
const left = () => button(s.sound.speakers[speaker]);
const right = () => button(s.sound.speakers.SPEAKER_RIGHT);

async function playing() {
  const { gateway } = inRoom(Sound);
  await fireEvent.click(left());
  await gateway.last().answer();
  return gateway;
}

test('a test tone is stopped by hand once, on the speaker that plays it', async () => {
  const gateway = await playing();
  expect(right().disabled).toBe(true);
  await fireEvent.click(left());
  await fireEvent.click(left());
  await gateway.last().answer();
  expect(right().disabled).toBe(false);
  expect(gateway.sent(act)).toEqual([
    [{ action: 'playTestTone', speaker }],
    [{ action: 'stopPlayingTestTone', speaker }],
  ]);
});

test('a test tone is over after five seconds', async () => {
  await playing();
  await pass(4999);
  expect(left().getAttribute('aria-pressed')).toBe('true');
  await pass(1);
  expect([left().getAttribute('aria-pressed'), right().disabled]).toEqual(['false', false]);
});

test('a test tone says whether it was the stop or the start that failed', async () => {
  const gateway = await playing();
  await fireEvent.click(left());
  await gateway.last().fail(cut);
  expect(toast()).toContain(s.sound.stopFailed);
  await fireEvent.click(left());
  await gateway.last().fail(refusal);
  expect(toast()).toContain(s.sound.toneFailed);
  expect(right().disabled).toBe(false);
});
