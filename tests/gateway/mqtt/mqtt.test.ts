import { once } from 'node:events';
import { createServer } from 'node:tls';
import { generate } from 'selfsigned';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startRelay } from '../../support/relay.ts';
import { brokerOf, embeddedBroker } from './brokers.ts';
import { CONFIG, OFFLINE, onBroker, roomAt, set, sign, STATE } from './onBroker.ts';
import { control, host, httpServer } from '../actions/servers.ts';

describe('the state', () => {
  test('is retained, follows the room, and holds nothing but its eight fields', async () => {
    const { broker, site, says, world } = await onBroker();
    world.remote({ muted: true, volume: 31 });
    world.shareContent('HDMI');
    world.setMeetings([
      { subject: 'Secret', startTime: Math.floor(site.device().time / 1000) - 60, duration: 3600 },
    ]);
    await site.ask('POST', '/rest/conferences', { address: 'lisbon@example.com' });
    const busy = {
      online: true,
      inCall: true,
      muted: true,
      volume: 31,
      sharing: true,
      booked: true,
      laptop: false,
      asleep: false,
    };
    await says(busy);
    const late = await broker.client();
    await expect.poll(() => late.json(STATE)).toEqual(busy);
    expect(late.on(STATE)[0].retain).toBe(true);

    await world.unplug();
    await says(OFFLINE);
  });

  test('follows laptop mode and sleep', async () => {
    const { client, says, world } = await onBroker();
    await says({ laptop: false, asleep: false });
    world.setDeviceMode(true);
    world.remote({ asleep: true });
    await expect
      .poll(() => client.json(STATE), { timeout: 20_000 })
      .toMatchObject({ laptop: true, asleep: true });
  });

  test('has no value left over from before the video system was away', async () => {
    const { client, says, world } = await onBroker();
    world.shareContent('HDMI');
    await says({ sharing: true });
    await world.unplug();
    await says(OFFLINE);
    const before = client.on(STATE).length;
    world.shareContent(null);
    await world.plugIn();
    await says({ online: true, sharing: false, booked: false, inCall: false });
    const since = client.on(STATE).slice(before);
    expect(since.map(({ payload }) => JSON.parse(payload).sharing)).not.toContain(true);
  });

  test.each(['closes', 'loses its network'])('is offline once the gateway %s', async (how) => {
    const { broker, relay, client, site, says, world } = await onBroker();
    world.remote({ muted: true });
    await says({ muted: true });
    const [{ topic }] = client.json(CONFIG).availability;
    await expect.poll(() => client.on(topic).at(-1)?.payload).toBe('online');

    await (how === 'closes' ? site.gateway.close() : relay.close());
    await says(OFFLINE);
    await expect.poll(() => client.on(topic).at(-1).payload).toBe('offline');
    const late = await broker.client();
    await expect.poll(() => late.json(STATE)).toEqual(OFFLINE);
  });

  test('is right again after a reload has replaced the room', async () => {
    const { client, site, says, world } = await onBroker();
    await site.gateway.reload([{ ...site.config, name: 'Attic' }]);
    await expect.poll(() => client.json(CONFIG).device.name).toBe('Attic');
    world.remote({ volume: 3 });
    await says({ online: true, volume: 3 });
  });
});

describe('discovery', () => {
  test('has what Home Assistant requires of a device, and no way to command by default', async () => {
    const { broker, client } = await onBroker();
    await expect.poll(() => client.json(CONFIG).device.name).toBe('Boardroom');
    const late = await broker.client();
    await expect.poll(() => late.on(CONFIG)).toMatchObject([{ retain: true }]);
    const { components, ...shared } = late.json(CONFIG);
    expect(shared).toEqual({
      device: { identifiers: ['roomdeck_main'], name: 'Boardroom' },
      origin: { name: 'Roomdeck', sw_version: expect.any(String) },
      availability: [
        { topic: expect.stringMatching(/^roomdeck\/gateway\/\w+$/) },
        { topic: STATE, value_template: "{{ 'online' if value_json.online else 'offline' }}" },
      ],
      availability_mode: 'all',
    });
    const entities = Object.values(components);
    expect(entities.map((one) => [one.platform, one.value_template, one.command_topic])).toEqual([
      ['binary_sensor', '{{ value_json.inCall }}', undefined],
      ['binary_sensor', '{{ value_json.sharing }}', undefined],
      ['binary_sensor', '{{ value_json.booked }}', undefined],
      ['binary_sensor', '{{ value_json.laptop }}', undefined],
      ['binary_sensor', '{{ value_json.asleep }}', undefined],
      ['binary_sensor', '{{ value_json.muted }}', undefined],
      ['sensor', '{{ value_json.volume }}', undefined],
    ]);
    expect(new Set(entities.map((one) => one.unique_id)).size).toBe(7);
  });

  test("lets a control's button depend on the gateway alone", async () => {
    const { client } = await onBroker({ commands: true });
    const { availability, components } = client.json(CONFIG);
    expect(components.control_sign.availability).toEqual([availability[0]]);
    expect(components.muted.availability).toBeUndefined();
  });

  test('is sent at most once a second, however often Home Assistant comes online', async () => {
    const { client } = await onBroker();
    await expect.poll(() => client.json(CONFIG).device.name).toBe('Boardroom');
    const [before, from] = [client.on(CONFIG).length, performance.now()];
    for (let sent = 0; sent < 100; sent += 1) await client.send('homeassistant/status', 'online');
    await expect.poll(() => client.on(CONFIG).length).toBeGreaterThan(before + 1);
    const seconds = (performance.now() - from) / 1000;
    expect(client.on(CONFIG).length - before).toBeLessThanOrEqual(1 + seconds);
  });

  test.each([false, true])(
    'is sent again when Home Assistant comes online (retained: %s)',
    async (retain) => {
      const { client } = await onBroker();
      await expect.poll(() => client.json(CONFIG).device.name).toBe('Boardroom');
      const before = client.on(CONFIG).length;
      await client.send('homeassistant/status', 'online', retain);
      await expect.poll(() => client.on(CONFIG)).toHaveLength(before + 1);
    },
  );
});

describe('a command', () => {
  test('works as discovery describes it, within the volume limit', async () => {
    const { client, site, says } = await onBroker({ commands: true });
    await site.ask('PUT', '/options', { volumeLimit: 60 }, site.adminKey);
    const { muted, volume, control_sign } = client.json(CONFIG).components;
    await client.send(muted.command_topic, muted.payload_on);
    await client.send(volume.command_topic, '90');
    await client.send(control_sign.command_topic, control_sign.payload_press);
    await client.send(set('preset'), '2');
    await says({ muted: true, volume: 60 });
    await site.sees({ activePreset: 2 });
    await expect.poll(() => client.on('sign')).toMatchObject([{ payload: 'busy' }]);
    await client.send(muted.command_topic, muted.payload_off);
    await says({ muted: false });
  });

  test('with a bad payload is logged, and reaches no device', async () => {
    const { client, site } = await onBroker({ commands: true });
    const wrong = {
      muted: ['', 'maybe'],
      volume: ['', '101', '-1', '0x10'],
      preset: ['../1'],
      control: ['x'],
      reboot: ['1'],
    };
    for (const [name, payloads] of Object.entries(wrong)) {
      for (const payload of payloads) await client.send(set(name), payload);
    }
    await expect.poll(() => site.logs.filter((line) => /MQTT command/.test(line))).toHaveLength(9);
    expect(site.writes(/audio|presets|reboot/)).toEqual([]);
  });

  test('is ignored unless commands are on', async () => {
    const { client, site } = await onBroker();
    const before = client.on(STATE).length;
    await client.send(set('muted'), 'true');
    await client.send('homeassistant/status', 'online');
    await expect.poll(() => client.on(STATE).length).toBeGreaterThan(before);
    await site.ask('POST', '/rest/audio/volume', 5);
    expect(site.writes('/rest/audio/muted')).toEqual([]);
  });

  test('that is retained never runs when it comes again, as from a bridge', async () => {
    const { client, site, says, world } = await onBroker({ commands: true });
    world.remote({ muted: true });
    await says({ muted: true });
    for (const volume of [8, 9]) {
      await client.send(set('muted'), 'false', true);
      await client.send(set('volume'), String(volume));
      await says({ volume });
    }
    expect(site.writes(/muted/)).toEqual([]);
    expect(site.logs.filter((line) => /retained MQTT command/.test(line))).toHaveLength(1);

    await client.send(set('muted'), '', true);
    await client.send(set('muted'), 'false');
    await says({ muted: false });
  });

  test('to unmute never overtakes the mute that follows it', async () => {
    const { client, site, says } = await onBroker({ commands: true });
    await Promise.all(['false', 'true'].map((payload) => client.send(set('muted'), payload)));
    await client.send(set('volume'), '9');
    await says({ volume: 9, muted: true });
    expect(site.writes(/muted/).at(-1).body).toBe(true);
  });

  test('that was retained, or sent while the gateway was away, never runs', async () => {
    const { relay, client, site, says } = await onBroker({ commands: true });
    relay.cut();
    relay.freeze();
    await says(OFFLINE);
    await client.send(set('muted'), 'true', true);
    await client.send(set('preset'), '1');
    relay.thaw();
    await says({ online: true });
    await client.send(set('volume'), '9');
    await says({ volume: 9 });
    expect(site.writes(/muted|presets/)).toEqual([]);
  });
});

describe('a broker', () => {
  test('that is down stops nothing, and gets only the newest state when it is back', async () => {
    const broker = await brokerOf();
    const relay = await startRelay(broker.port);
    onTestFinished(() => relay.close());
    const endpoint = await httpServer();
    const steps = [...sign.steps, endpoint.step('/after')];
    const site = await roomAt(relay.port, {}, [control('sign', ...steps)]);
    for (const volume of [1, 2, 3]) {
      site.simulator.world.remote({ volume });
      await site.sees({ audio: { volume } });
    }
    expect(await site.json('POST', '/controls/sign/run')).toEqual({
      failed: [{ step: 1, kind: 'mqtt', cause: 'unreachable' }],
      skipped: [],
    });
    expect(endpoint.paths()).toEqual(['/after']);

    relay.freeze();
    await broker.start();
    const client = await broker.client();
    relay.thaw();
    await expect.poll(() => client.json(CONFIG)).not.toBeNull();
    expect(new Set(client.on(STATE).map(({ payload }) => JSON.parse(payload).volume))).toEqual(
      new Set([3]),
    );
    expect(client.on('sign')).toEqual([]);
  });

  test('that gives the room\'s id to another client is logged, and keeps no "muted"', async () => {
    const { broker, client, site, says, world } = await onBroker();
    world.remote({ muted: true });
    await says({ muted: true });
    const before = client.on(STATE).length;
    await broker.client({ clientId: 'roomdeck-main' });
    await expect.poll(() => site.logs.join()).toMatch(/closed this room's connection/);
    await expect
      .poll(() =>
        client
          .on(STATE)
          .slice(before)
          .map(({ payload }) => JSON.parse(payload)),
      )
      .toContainEqual(OFFLINE);
    await says({ muted: true });
  });

  test('that goes away is logged once, and not by each room', async () => {
    const { broker, site } = await onBroker();
    await broker.stop();
    await expect.poll(() => site.logs.join()).toMatch(/No connection to the MQTT/);
    await broker.start();
    const client = await broker.client();
    await expect.poll(() => client.json(STATE)).toMatchObject({ online: true });
    expect(site.logs.join()).not.toMatch(/this room's connection/);
  });

  test('that restarts empty gets state and discovery again', async () => {
    const { broker } = await onBroker();
    await broker.stop();
    await broker.start();
    const client = await broker.client();
    await expect.poll(() => client.json(STATE)).toMatchObject({ online: true });
    await expect.poll(() => client.json(CONFIG)).not.toBeNull();
  });

  test('that hangs fails a step, which is not sent again later', async () => {
    const { relay, client, site, says } = await onBroker();
    relay.freeze();
    expect(await site.json('POST', '/controls/sign/run')).toEqual({
      failed: [{ step: 1, kind: 'mqtt', cause: 'timeout' }],
      skipped: [],
    });
    relay.cut();
    relay.thaw();
    await says(OFFLINE);
    await says({ online: true });
    expect(client.on('sign')).toEqual([]);
  });

  test.each([
    ['the right password and authority', {}, /Connected to the MQTT/],
    ['a wrong password', { password: 'SECRET-wrong' }, /wrongPassword/],
    ['no authority for its certificate', { ca: undefined }, /SELF_SIGNED/],
  ])('over TLS with %s says so in the log', async (_, change, logged) => {
    const aedes = await embeddedBroker({
      authenticate: (_client, user, password, done) =>
        done(null, `${user} ${password}` === 'roomdeck SECRET'),
    });
    const extensions = [{ name: 'subjectAltName', altNames: [{ type: 7, ip: host }] }];
    const { cert, private: key } = await generate(undefined, {
      keyType: 'ec',
      algorithm: 'sha256',
      extensions,
    });
    const server = createServer({ cert, key }, aedes.handle);
    onTestFinished(() => void server.close());
    await once(server.listen(0, host), 'listening');
    const account = { tls: true, ca: cert, user: 'roomdeck', password: 'SECRET', ...change };
    const site = await roomAt(server.address().port, account);
    await expect.poll(() => site.logs.join()).toMatch(logged);
    expect(site.logs.join()).not.toContain('SECRET');
  });
});
