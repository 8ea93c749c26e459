// @vitest-environment node
import { describe, expect, test, vi } from 'vitest';
import { waitFor } from 'xstate';
import { restartMachine } from '../../src/panel/settings/device/restartMachine.ts';
import { elevationMachine } from '../../src/panel/settings/elevationMachine.ts';
import { importMachine } from '../../src/panel/settings/transfer/importMachine.ts';
import { transferMachine } from '../../src/panel/settings/transfer/transferMachine.ts';
import { endElevation, listPanels } from '../../src/room/api/staffRoutes.ts';
import { createLocal } from '../../src/videoos/areas/directory.ts';
import { InsufficientStorageError } from '../../src/videoos/errors.ts';
import { pass, simulateClock, start } from './support/clock.ts';
import { cut, heldGateway, refusal } from './support/gateway.ts';

simulateClock();

const MINUTE = 60_000;

function run(machine, input = {}) {
  const gateway = heldGateway();
  const started = start(machine, { call: gateway.call, ...input });
  return { ...started, gateway, state: () => started.now().value };
}

describe('a restart', () => {
  function restart() {
    const started = run(restartMachine, { body: { action: 'reboot' } });
    return { ...started, see: (online) => started.send({ type: 'seen', online }) };
  }

  test('that is refused keeps the reason, and takes no later outage for itself', async () => {
    const { gateway, state, context, see } = restart();
    await gateway.last().fail(refusal);
    see(false);
    await pass(10 * MINUTE);
    expect([state(), context().error]).toEqual(['refused', refusal]);
    expect(gateway.requests).toHaveLength(1);
  });

  test('whose reply is lost is followed to its end, and is not asked for again', async () => {
    const { gateway, state, see } = restart();
    see(false);
    await gateway.last().fail(cut);
    expect(state()).toBe('away');
    see(true);
    expect(state()).toBe('back');
    expect(gateway.requests).toHaveLength(1);
  });

  test('is overdue after five minutes away, and still notices a late return', async () => {
    const { gateway, state, now, see } = restart();
    await gateway.last().answer();
    see(false);
    await pass(5 * MINUTE - 1);
    see(false);
    expect(state()).toBe('away');
    await pass(1);
    expect([state(), now().hasTag('working')]).toEqual(['overdue', false]);
    see(true);
    expect(state()).toBe('back');
  });

  test('that is never seen is not called done, and is followed if it starts late', async () => {
    const { gateway, state, now, see } = restart();
    await gateway.last().answer();
    await pass(MINUTE - 1);
    see(true);
    expect(state()).toBe('leaving');
    await pass(1);
    expect([state(), now().hasTag('working')]).toEqual(['stayed', false]);
    see(false);
    expect(state()).toBe('away');
  });
});

describe('an import', () => {
  /** Two contacts for an empty directory, with the first write on its way. */
  async function importing() {
    const gateway = heldGateway();
    const call = async (op, ...args) =>
      op === createLocal ? gateway.call(op, ...args) : { id: 'query', entries: [] };
    const file = new Blob(['name,sip\nAda,ada@example.com\nBo,bo@example.com\n']);
    const job = run(importMachine, { call, file, services: [] });
    const writes = async (count) => {
      await vi.dynamicImportSettled();
      await pass();
      expect(gateway.requests).toHaveLength(count);
    };
    await waitFor(job.actor, (now) => now.matches({ checking: 'previewing' }));
    job.send({ type: 'start' });
    await writes(1);
    return { ...job, gateway, writes };
  }

  test('that is stopped by hand waits for its write, and sends no more until run again', async () => {
    const { gateway, send, state, context, writes } = await importing();
    send({ type: 'stop' });
    send({ type: 'start' });
    await pass(5000);
    expect(state()).toEqual({ importing: 'stopping' });
    await gateway.last().answer();
    await pass(MINUTE);
    expect([state(), context().error]).toEqual(['stopped', undefined]);
    await writes(1);
    send({ type: 'start' });
    await writes(2);
  });

  test('that is stopped during its last write is finished', async () => {
    const { gateway, send, state, context } = await importing();
    await gateway.last().answer();
    send({ type: 'stop' });
    await gateway.last().answer();
    expect([state(), context().result.added]).toEqual(['done', 2]);
  });

  test('goes on by itself after a lost connection, unless it is stopped meanwhile', async () => {
    const { gateway, send, state, writes } = await importing();
    await gateway.last().fail(cut);
    await pass(3000);
    await writes(2);
    await gateway.last().fail(cut);
    send({ type: 'stop' });
    await pass(MINUTE);
    await writes(2);
    expect(state()).toBe('stopped');
  });

  test('stops with the reason when the directory is full', async () => {
    const { gateway, state, context } = await importing();
    const full = new InsufficientStorageError('Full', 507);
    await gateway.last().fail(full);
    expect([state(), context().error]).toEqual(['stopped', full]);
  });
});

test('a failed transfer starts afresh, and leaving cancels it', async () => {
  const transfer = { kind: 'logs', name: 'logs.tar' };
  const { actor, gateway, send, state, context } = run(transferMachine, { transfer });
  await gateway.last().fail(cut);
  expect([state(), context().error]).toEqual(['failed', cut]);
  send({ type: 'again' });
  const { signal } = gateway.requests[1];
  expect([state(), context().error, signal.aborted]).toEqual(['running', undefined, false]);
  actor.stop();
  expect(signal.aborted).toBe(true);
});

describe('Settings', () => {
  test('lock five minutes after the last touch, and touches renew them sparingly', async () => {
    const { gateway, send } = run(elevationMachine, { working: () => false });
    await pass(4 * MINUTE);
    send({ type: 'touched' });
    send({ type: 'touched' });
    await pass(5 * MINUTE - 1);
    expect(gateway.requests.map(({ op }) => op)).toEqual([listPanels]);
    await pass(1);
    expect(gateway.sent(endElevation)).toHaveLength(1);
  });

  test('do not lock themselves during a long job', async () => {
    let working = true;
    const { gateway } = run(elevationMachine, { working: () => working });
    await pass(12 * MINUTE);
    expect(gateway.sent(endElevation)).toHaveLength(0);
    working = false;
    await pass(5 * MINUTE);
    expect(gateway.sent(endElevation)).toHaveLength(1);
  });
});
