// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { tonesMachine } from '../../src/panel/call/tonesMachine.ts';
import { sceneMachine } from '../../src/panel/scenes/sceneMachine.ts';
import { invitationMachine } from '../../src/panel/sharing/invitationMachine.ts';
import { inviteGuest, runScene } from '../../src/room/routes.ts';
import { act, playTone } from '../../src/videoos/areas/audio.ts';
import { NotFoundError } from '../../src/videoos/errors.ts';
import { pass, simulateClock, start } from './support/clock.ts';
import { cut, heldGateway, refusal } from './support/gateway.ts';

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

describe('a scene', () => {
  const play = (id) => ({ type: 'play', scene: { id, name: `Scene ${id}` } });

  test('plays alone, and names the steps that failed', async () => {
    const { send, gateway, emitted } = running(sceneMachine);
    send(play('a'));
    send(play('b'));
    await gateway.last().answer({ failed: ['volume'] });
    expect(gateway.sent(runScene)).toEqual([['a']]);
    expect(emitted).toEqual([{ type: 'played', name: 'Scene a', failed: ['volume'] }]);
  });

  test('that could not be played says why, and makes way for the next', async () => {
    const { send, gateway, emitted } = running(sceneMachine);
    send(play('a'));
    await gateway.last().fail(cut);
    send(play('b'));
    expect(emitted).toMatchObject([{ name: 'Scene a', error: cut }]);
    expect(gateway.sent(runScene)).toEqual([['a'], ['b']]);
  });
});

describe('an invitation', () => {
  const ask = { type: 'ask', work: (call) => call(inviteGuest) };
  const root = 'https://example.com/av/';

  test('is asked for once, keeps a proxy’s prefix, and leaves the wall after 2 minutes', async () => {
    const { send, gateway, now } = running(invitationMachine, { root });
    send(ask);
    send(ask);
    await gateway.last().answer({ url: 'rooms/main/#key=K' });
    await pass(119_999);
    expect(gateway.requests).toHaveLength(1);
    expect([now().value, now().context.url]).toEqual(['showing', `${root}rooms/main/#key=K`]);
    await pass(1);
    expect(now().status).toBe('done');
  });

  test('can be asked for again after a refusal', async () => {
    const { send, gateway, context } = running(invitationMachine, { root });
    send(ask);
    await gateway.last().fail(refusal);
    expect(context().error).toBe(refusal);
    send(ask);
    await gateway.last().answer({ url: 'https://rooms.example.com/K' });
    expect(context()).toMatchObject({ error: undefined, url: 'https://rooms.example.com/K' });
  });
});
