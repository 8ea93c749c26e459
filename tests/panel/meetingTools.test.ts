// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { tonesMachine } from '../../src/panel/call/tonesMachine.ts';
import { act, playTone } from '../../src/videoos/areas/audio.ts';
import { NotFoundError } from '../../src/videoos/errors.ts';
import { simulateClock, start } from './support/clock.ts';
import { cut, heldGateway } from './support/gateway.ts';

simulateClock();

function running(machine, input = {}) {
  const gateway = heldGateway();
  return { ...start(machine, { call: gateway.call, ...input }), gateway };
}

describe('tones', () => {
  function typed(keys) {
    const tones = running(tonesMachine);
    for (const key of keys) tones.send({ type: 'press', key });
    return tones;
  }

  test('leave one at a time, in the order typed', async () => {
    const { gateway, context } = typed('11#');
    for (const count of [1, 2, 3]) {
      expect(gateway.requests).toHaveLength(count);
      await gateway.last().answer();
    }
    expect(gateway.sent(playTone).map(([{ dtmfChar }]) => dtmfChar)).toEqual(['1', '1', '#']);
    expect(context().sent).toBe('11#');
  });

  test('take the guide’s route on a device without the other', async () => {
    const { gateway } = typed('5');
    await gateway.last().fail(new NotFoundError('No route', 404));
    expect(gateway.sent(act)).toEqual([[{ action: 'playDTMF', dtmfChar: '5' }]]);
  });

  test('stop at a failure, with no repeat', async () => {
    const { gateway, context } = typed('123');
    await gateway.last().fail(cut);
    expect(gateway.requests).toHaveLength(1);
    expect(context()).toMatchObject({ sent: '', error: cut });
  });
});
