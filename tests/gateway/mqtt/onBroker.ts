import { expect, onTestFinished } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { control, host } from '../actions/servers.ts';
import { running } from '../running.ts';
import { brokerOf } from './brokers.ts';

export const STATE = 'roomdeck/main/state';
export const CONFIG = 'homeassistant/device/roomdeck_main/config';
export const set = (name) => `roomdeck/main/set/${name}`;
export const OFFLINE = {
  online: false,
  inCall: null,
  muted: null,
  volume: null,
  sharing: null,
  booked: null,
  laptop: null,
  asleep: null,
};
export const sign = control('sign', {
  kind: 'mqtt',
  topic: 'sign',
  payload: 'busy',
  retain: false,
});

export const roomAt = (port, mqtt = {}, controls = [sign]) =>
  running({ room: { mqtt: { host, port, tls: false, commands: false, ...mqtt }, controls } });

/** A room on a broker, through a relay that can fail. */
export async function onBroker(mqtt?, controls?, brokerOptions?) {
  const broker = await brokerOf(brokerOptions);
  await broker.start();
  const relay = await startRelay(broker.port);
  onTestFinished(() => relay.close());
  const client = await broker.client();
  const site = await roomAt(relay.port, mqtt, controls);
  const says = (state) => expect.poll(() => client.json(STATE)).toMatchObject(state);
  await says({ online: true, muted: false, inCall: false, sharing: false, booked: false });
  await expect.poll(() => client.messages.map(({ payload }) => payload)).toContain('online');
  return { broker, relay, client, site, says, world: site.simulator.world };
}
