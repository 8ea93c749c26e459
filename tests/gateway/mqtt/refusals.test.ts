// A broker with only MQTT 3.1.1 that turns things down.
import { expect, test } from 'vitest';
import { brokerOf } from './brokers.ts';
import { OFFLINE, onBroker, roomAt, set, STATE } from './onBroker.ts';

test('a room that is refused is logged once, and its old "muted" is replaced', async () => {
  let refusals = 0;
  let refusing = true;
  const authenticate = ({ id }, _user, _password, done) => {
    const refused = refusing && id === 'roomdeck-main';
    refusals += Number(refused);
    done(null, !refused);
  };
  const broker = await brokerOf({ aedes: { authenticate } });
  await broker.start();
  const client = await broker.client();
  await client.send(STATE, JSON.stringify({ online: true, muted: true }), true);
  const site = await roomAt(broker.port);
  await expect.poll(() => client.json(STATE)).toEqual(OFFLINE);
  await expect.poll(() => refusals).toBeGreaterThan(2);
  expect(site.logs.filter((line) => /wrongPassword.*this room's/.test(line))).toHaveLength(1);
  refusing = false;
  await expect.poll(() => client.json(STATE)).toMatchObject({ online: true, muted: false });
});

test.each([
  ['acknowledges and drops', 'refused', (packet, done) => ((packet.topic = 'void'), done())],
  ['hangs up on', 'unreachable', (_, done) => done(new Error('Denied'))],
])('a step that the broker %s has failed', async (_, cause, deny) => {
  const authorizePublish = (_, packet, done) =>
    packet.topic === 'sign' ? deny(packet, done) : done();
  const { site } = await onBroker({}, undefined, { aedes: { authorizePublish } });
  expect((await site.json('POST', '/controls/sign/run')).failed).toMatchObject([{ cause }]);
});

test('a refused subscription to the commands is logged', async () => {
  const authorizeSubscribe = (_, sub, done) => done(null, sub.topic === set('+') ? null : sub);
  const { site } = await onBroker({ commands: true }, undefined, { aedes: { authorizeSubscribe } });
  await expect.poll(() => site.logs.join()).toMatch(/refuses to send commands/);
});

test('an unmute that cannot be checked is dropped, and a mute needs no check', async () => {
  let subscriptions = 0;
  const authorizeSubscribe = (_, sub, done) => {
    if (sub.topic !== set('+') || (subscriptions += 1) === 1) done(null, sub);
  };
  const aedes = { authorizeSubscribe };
  const { client, site, says } = await onBroker({ commands: true }, undefined, { aedes });
  await client.send(set('muted'), 'true');
  await says({ muted: true });
  await client.send(set('muted'), 'false');
  await expect.poll(() => site.logs.join()).toMatch(/Dropped an MQTT command/);
  expect(site.writes(/muted/)).toHaveLength(1);
});

test('a broker that hangs up on a subscription to a step’s topic gets advice in the log', async () => {
  const authorizeSubscribe = (_, sub, done) =>
    sub.topic === 'sign' ? done(new Error('Denied')) : done(null, sub);
  const { site } = await onBroker({}, undefined, { aedes: { authorizeSubscribe } });
  const { failed } = await site.json('POST', '/controls/sign/run');
  expect(failed).toMatchObject([{ cause: 'unreachable' }]);
  expect(site.logs.join()).toContain('let the account read and write the topic');
});
