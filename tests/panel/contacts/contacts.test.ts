// @vitest-environment node
import { describe, expect, test } from 'vitest';
import { searchMachine } from '../../../src/panel/contacts/searchMachine.ts';
import { dialTargetsOf } from '../../../src/panel/contacts/dialTargets.ts';
import { createQuery, deleteQuery, getQueryPage } from '../../../src/videoos/areas/directory.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway } from '../support/gateway.ts';

simulateClock();

describe('searching', () => {
  const page = (names, next?) => ({
    entries: names.map((id) => ({ id })),
    next: next && { href: `?start=${next}` },
  });

  function directory() {
    const gateway = heldGateway();
    const machine = start(searchMachine, { call: gateway.call, search: 'all' });
    const latest = (wanted) => gateway.requests.findLast(({ op }) => op === wanted);
    async function results(id, first) {
      await latest(createQuery).answer({ id });
      await latest(getQueryPage).answer(first);
      await latest(deleteQuery)?.answer();
    }
    const type = (search) => machine.send({ type: 'search', search });
    const names = () => machine.context().contacts.map(({ name }) => name);
    return { ...machine, gateway, latest, results, type, names };
  }

  test('waits for a pause in typing, and keeps the last results meanwhile', async () => {
    const { type, results, gateway, names } = directory();
    await results('q1', page(['Ada']));
    for (const typed of ['g', 'gr', 'gra']) await pass(150).then(() => type(typed));
    await pass(200);
    expect(gateway.sent(createQuery)).toEqual([['all'], ['gra']]);
    expect(names()).toEqual(['Ada']);
  });

  test('drops a late reply, and still deletes its query', async () => {
    const { type, latest, results, gateway, names } = directory();
    const late = latest(createQuery);
    type('grace');
    await pass(200);
    await results('q2', page(['Grace']));
    await late.answer({ id: 'q1' });
    await latest(getQueryPage).answer(page(['Ada']));
    await latest(deleteQuery).answer();
    expect(names()).toEqual(['Grace']);
    expect(gateway.sent(deleteQuery)).toEqual([['q2'], ['q1']]);
  });

  test('loads one page per scroll, and deletes the query on leaving', async () => {
    const { send, actor, latest, results, gateway, names } = directory();
    await results('q1', page(['Ada'], 2));
    send({ type: 'more' });
    send({ type: 'more' });
    await pass();
    await latest(getQueryPage).answer(page(['Grace'], 3));
    expect(names()).toEqual(['Ada', 'Grace']);
    expect(gateway.sent(getQueryPage).map(([, { start }]) => start)).toEqual([1, 2]);
    actor.stop();
    expect(gateway.sent(deleteQuery)).toEqual([['q1']]);
  });

  test('recovers from a failure without a touch', async () => {
    const { latest, results, context, names } = directory();
    await latest(createQuery).fail(cut);
    expect(context().error).toBe(cut);
    await pass(2500);
    await results('q1', page(['Ada']));
    expect([names(), context().error]).toEqual([['Ada'], undefined]);
  });
});

describe('the ways to reach a contact', () => {
  const device = (name, ...addressList) => ({ name, addressList });

  test.each([
    [{ type: 'SIP', number: 'ada-l@example.com' }, 'sip', 'ada-l@example.com', 'SIP'],
    [{ type: 'IP_ADDRESS', number: '192.0.2.1', extension: '7' }, 'h323', '192.0.2.1##7', 'H323'],
    [{ type: 'IP_EXTENSION', extension: '7' }, 'h323', '7', 'H323'],
    [{ type: 'NEW_KIND', number: '+1 (555) 010-0199' }, 'phone', '+15550100199', 'AUTO'],
  ])('read %j', (listed, kind, address, dialType) => {
    expect(dialTargetsOf({ devices: [device('Desk', listed)] })).toEqual([
      { kind, address, tones: '', dialType },
    ]);
  });

  test('name the device where there are several', () => {
    const devices = [device('Desk', { number: '1' }), device('Room', { number: '2' })];
    expect(dialTargetsOf({ devices }).map((way) => way.device)).toEqual(['Desk', 'Room']);
  });

  test('leave out blanks, and a number that is there twice', () => {
    const devices = [device('Desk', { number: '555-0100' }, { number: ' ' })];
    const ways = dialTargetsOf({ devices, workPhone: '555 0100', mobilePhone: '555 0101' });
    expect(ways.map(({ address }) => address)).toEqual(['5550100', '5550101']);
    expect(dialTargetsOf({})).toEqual([]);
  });
});
