import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';
import { sha256Digest } from '../../../src/gateway/displays/digest.ts';
import { Display } from '../../../src/gateway/displays/display.ts';
import { askPjlink } from '../../../src/gateway/displays/pjlink.ts';
import { hungServer, projectorOf, tcpServer } from '../actions/servers.ts';

function displayAt(config) {
  const closing = new AbortController();
  setMaxListeners(Infinity, closing.signal);
  onTestFinished(() => closing.abort());
  const shown = [];
  const remoteChanges = [];
  const display = new Display(
    { id: 'projector', name: 'Projector', ...config },
    {
      log: pino({ enabled: false }),
      signal: closing.signal,
      onChange: () => shown.push(display.state.power),
      onRemoteChange: (after) => remoteChanges.push(after),
    },
  );
  return Object.assign(display, { shown, remoteChanges });
}

/** A display that greets and answers as told. */
async function scripted(greeting, answer) {
  const received = [];
  const server = await tcpServer((socket) => {
    socket.write(greeting);
    socket.setEncoding('utf8').on('data', async (line) => {
      received.push(line);
      socket.write(await answer(line));
    });
  });
  const writes = () => received.filter((line) => !line.includes('?'));
  return { ...server, received, writes };
}

const ask = (config, command = 'POWR ?') =>
  askPjlink(config, command, new AbortController().signal);
const present = { kind: 'display', id: 'projector', power: 'on', input: '31' };

describe('PJLink', () => {
  test("logs in with the standard's own example", async () => {
    const server = await scripted('PJLINK 1 498e4a67\r', () => '%1POWR=OK\r');
    expect(await ask({ ...server, password: 'JBMIAProjectorLink' }, 'POWR 1')).toBe('OK');
    expect(server.received).toEqual(['5d8409bc1c3fa39749434aa3a5c38682%1POWR 1\r']);
  });

  test("makes the SHA-256 digest of the standard's own example", () => {
    const own = 'c14b279e603d8a5f17e849ba360f2dc5';
    expect(
      sha256Digest(
        '3db25e10f69c47a85adb24cf361897e0',
        'JBMIAProjectorLink',
        Buffer.from(own, 'hex'),
      ),
    ).toBe(`${own}70ab129eac6924d4c129c9c4fcf45be42e1e776325a66db67e5b6eee50f2a692`);
  });

  test('tries MD5 only once on a display that has SHA-256', async () => {
    const server = await scripted('PJLINK 1 498e4a67\r', (line) => {
      if (line === 'PJLINK 2\r') return `pjlink 2 ${'AB'.repeat(16)}\r`;
      return line.indexOf('%') === 96 ? '%1POWR=1\r' : 'PJLINK ERRA\r';
    });
    await displayAt({ ...server, password: 'secret' })
      .switchPower('on')
      .catch(() => {});
    expect(server.received.slice(0, 5).map((line) => line.indexOf('%'))).toEqual([
      32, -1, 96, -1, 96,
    ]);
  });

  test.each(['PJLINK ERR1\r', 'PJLINK ERRA\r', 'PJLINK 2\r', 'PJLINK 2 12345\r', ''])(
    'knows a display without SHA-256 by the answer %j',
    async (answer) => {
      const server = await scripted('PJLINK 1 498e4a67\r', (line) => {
        if (line === 'PJLINK 2\r') return answer;
        return line.startsWith('5d8409bc') ? '%1POWR=1\r' : 'PJLINK ERRA\r';
      });
      await expect(ask({ ...server, password: 'wrong' })).rejects.toMatchObject({
        reason: 'wrongPassword',
      });
      // As after a newer display was replaced by an older one.
      const login = { hash: 'sha256' };
      const config = { ...server, password: 'JBMIAProjectorLink' };
      expect(await askPjlink(config, 'POWR ?', new AbortController().signal, { login })).toBe('1');
      expect(login.hash).toBe('md5');
    },
  );

  test('sends no digest to a display that asks for none', async () => {
    const server = await scripted('PJLINK 0\r', () => '%1POWR=1\r');
    await ask({ ...server, password: 'unused' });
    expect(server.received).toEqual(['%1POWR ?\r']);
  });

  test('reads lower case, CRLF and a line that is not the answer', async () => {
    const server = await scripted('pjlink 0\r\n', () => '%2LKUP=00\r\n%1powr=ok\r\n');
    expect(await ask(server, 'POWR 1')).toBe('OK');
  });

  test('reads an answer that arrives byte by byte', async () => {
    const server = await tcpServer((socket) => {
      const bytes = [...'PJLINK 0\r%1POWR=3\r'];
      const timer = setInterval(() => socket.write(bytes.shift() ?? ''), 2);
      socket.resume().on('close', () => clearInterval(timer));
    });
    expect(await ask(server)).toBe('3');
  });

  test.each([
    ['%1POWR=ERR3\r', 'notReady'],
    ['%1powr=err4\r', 'refused'],
    ['PJLINK ERRA\r', 'wrongPassword'],
    ['x'.repeat(5000), 'tooLarge'],
  ])('fails on a bad answer (%#), without asking again', async (answer, reason) => {
    const server = await scripted('PJLINK 0\r', () => answer);
    await expect(ask(server)).rejects.toMatchObject({ reason });
    expect(server.received).toHaveLength(1);
  });

  test('connects again when turned away, but not once the command has left', async () => {
    let connections = 0;
    const server = await tcpServer((socket) => {
      if ((connections += 1) === 1) return socket.destroy();
      socket.on('data', () => socket.destroy()).write('PJLINK 0\r');
    });
    await expect(ask(server, 'POWR 1')).rejects.toMatchObject({ reason: 'unreachable' });
    expect(connections).toBe(2);
  });
});

describe('a display', () => {
  test.each([undefined, 'secret'])('takes its input after the warm-up (%s)', async (password) => {
    const projector = await projectorOf({ password, warmUpMs: 2000 });
    const display = displayAt(projector.config);
    await display.run(present);
    expect(projector.writes()).toEqual(['POWR 1', 'INPT 31']);
    expect(projector.input).toBe('31');
    expect(display.shown).toEqual(['off', 'warming', 'on']);
  });

  test('is turned on once it has cooled down, by a step but not by its switch', async () => {
    const projector = await projectorOf({ warmUpMs: 0, coolDownMs: 3000 });
    projector.pressPower(true);
    projector.pressPower(false);
    const display = displayAt(projector.config);
    await expect(display.switchPower('on')).rejects.toMatchObject({ reason: 'notReady' });
    await display.run(present);
    expect(projector.writes()).toEqual(['POWR 1', 'POWR 1', 'INPT 31']);
    expect(projector.power).toBe('on');
  });

  test('waits out a cool-down in which it stops giving its state for a moment', async () => {
    const powers = ['2', 'ERR3', '2', '0'];
    const server = await scripted('PJLINK 0\r', (line) => {
      if (line.includes('ERST')) return '%1ERST=000000\r';
      if (line.includes('?'))
        return `%1POWR=${powers.shift() ?? (server.writes().length > 0 ? 3 : 0)}\r`;
      return `%1POWR=${powers.length > 0 ? 'ERR3' : 'OK'}\r`;
    });
    await displayAt(server).run({ ...present, input: undefined });
    expect(server.received.filter((line) => !line.includes('?'))).toEqual(['%1POWR 1\r']);
  });

  test('logs in by SHA-256, and only with the right password', async () => {
    const projector = await projectorOf({ password: 'secret', login: 'sha256', warmUpMs: 0 });
    const wrong = displayAt({ ...projector.config, password: 'wrong' });
    await expect(wrong.run(present)).rejects.toMatchObject({ reason: 'wrongPassword' });
    await displayAt(projector.config).run(present);
    expect(projector.writes()).toEqual(['POWR 1', 'INPT 31']);
  });

  test('names its inputs when it does not have the one asked for', async () => {
    const projector = await projectorOf({ inputs: ['11', '32', '33'], warmUpMs: 0 });
    await expect(displayAt(projector.config).run(present)).rejects.toThrow(
      "refused (ERR2 for input 31; the display's inputs are 11, 32, 33)",
    );
  });

  test(
    'gets its input 20 s after it says "on", whoever turned it on',
    { timeout: 60_000 },
    async () => {
      const late = { warmUpMs: 0, inputDelayMs: 20_000 };
      const [ours, theirs] = [await projectorOf(late), await projectorOf(late)];
      theirs.pressPower(true);
      await Promise.all([ours, theirs].map(({ config }) => displayAt(config).run(present)));
      expect([ours.input, theirs.input]).toEqual(['31', '31']);
    },
  );

  test('gives up on its input when someone turns it off meanwhile', async () => {
    const projector = await projectorOf({ warmUpMs: 0, inputDelayMs: 60_000 });
    const step = displayAt(projector.config)
      .run(present)
      .catch(({ reason }) => reason);
    await expect.poll(projector.writes).toContain('INPT 31');
    projector.pressPower(false);
    expect(await step).toBe('notReady');
  });

  test('refuses an input while it is off', async () => {
    const projector = await projectorOf();
    const step = displayAt(projector.config).run({ ...present, power: undefined });
    await expect(step).rejects.toMatchObject({ reason: 'notReady' });
    expect(projector.writes()).toEqual(['INPT 31']);
  });

  test('gets its input even if it says "on" too early', async () => {
    const powers = ['0', '0', '3'];
    const inputs = ['ERR3', 'OK'];
    const server = await scripted('PJLINK 0\r', (line) => {
      if (line.includes('ERST')) return '%1ERST=000000\r';
      if (line.includes('INPT ?')) return '%1INPT=31\r';
      if (line.includes('INPT')) return `%1INPT=${inputs.shift()}\r`;
      return `%1POWR=${line.includes('?') ? (powers.shift() ?? 1) : 'OK'}\r`;
    });
    await displayAt(server).run(present);
    expect(inputs).toEqual([]);
  });

  test('follows its own power button and faults, and becomes unknown when it hangs', async () => {
    const projector = await projectorOf({ warmUpMs: 0 });
    const display = displayAt(projector.config);
    await display.poll();
    expect(display.state).toEqual({ id: 'projector', name: 'Projector', power: 'off' });
    projector.pressPower(true);
    projector.errors = '020010';
    await expect
      .poll(() => display.state)
      .toMatchObject({ power: 'on', faults: ['lamp', 'filter'] });
    projector.hung = true;
    await expect
      .poll(() => display.state, { timeout: 15_000 })
      .toEqual({ id: 'projector', name: 'Projector', power: null });
  });

  test.each(['wrong', undefined])('is unknown with the password %s', async (password) => {
    const projector = await projectorOf({ password: 'secret' });
    const display = displayAt({ ...projector.config, password });
    await expect(display.run(present)).rejects.toMatchObject({ reason: 'wrongPassword' });
    expect([display.state.power, projector.power]).toEqual([null, 'off']);
  });

  test('is switched even if it never answers the question for its faults', async () => {
    const server = await scripted('PJLINK 0\r', (line) =>
      line.includes('ERST') ? '' : `%1POWR=${line.includes('?') ? server.writes().length : 'OK'}\r`,
    );
    const display = displayAt(server);
    void display.poll();
    await expect.poll(() => server.received).toContain('%1ERST ?\r');
    await display.switchPower('on');
    expect(server.received).toContain('%1POWR 1\r');
  });

  test('opens one connection for many requests while it hangs', async () => {
    const server = await hungServer();
    const display = displayAt(server);
    const switches = Array.from({ length: 20 }, () =>
      display.switchPower('on').catch((e) => e.reason),
    );
    expect(new Set(await Promise.all(switches))).toEqual(new Set(['timeout']));
    expect(server.sockets.size).toBe(1);
  });
});

/** A display that answers each command from a table, in which a value can be a function. */
const answering = (table) =>
  scripted('PJLINK 0\r', async (line) => {
    const command = line.slice(2, -1);
    const answer = table[command] ?? (command.endsWith('?') ? 'ERR1' : 'OK');
    return `%1${command.slice(0, 4)}=${typeof answer === 'function' ? await answer() : answer}\r`;
  });
const turn = (power) => ({ kind: 'display', id: 'projector', power });

describe('a step that is stopped', () => {
  test('ends its wait for the warm-up, with the reason, and sends no input', async () => {
    const projector = await projectorOf({ warmUpMs: 60_000 });
    const stop = new AbortController();
    const step = displayAt(projector.config).run(present, stop.signal);
    await expect.poll(() => projector.power).toBe('warming');
    stop.abort('newer');
    await expect(step).rejects.toBe('newer');
    expect(projector.writes()).toEqual(['POWR 1']);
  });

  test('awaits the answer to the command in flight', async () => {
    const stop = new AbortController();
    let answered = false;
    const server = await answering({
      'POWR ?': 0,
      'POWR 1': async () => (stop.abort('newer'), await sleep(200), (answered = true), 'OK'),
    });
    await expect(displayAt(server).run(present, stop.signal)).rejects.toBe('newer');
    expect([answered, server.received.at(-1)]).toEqual([true, '%1POWR 1\r']);
  });

  test('sends no command on a connection that it has just opened', async () => {
    const stop = new AbortController();
    const received = [];
    const server = await tcpServer((socket) => {
      if (received.length > 0) stop.abort('newer');
      socket.on('data', (line) => (received.push(String(line)), socket.write('%1POWR=0\r')));
      socket.write('PJLINK 0\r');
    });
    await expect(displayAt(server).run(present, stop.signal)).rejects.toBe('newer');
    expect(received).toEqual(['%1POWR ?\r']);
  });

  test('is undone by the opposite step, though the display shows commands late', async () => {
    const stop = new AbortController();
    let power = 0;
    const server = await answering({
      'POWR ?': () => power,
      'POWR 1': () => (stop.abort('newer'), setTimeout(() => (power = 1), 1000), 'OK'),
      'POWR 0': () => (power === 1 ? ((power = 2), 'OK') : 'ERR3'),
    });
    const display = displayAt(server);
    await expect(display.run(turn('on'), stop.signal)).rejects.toBe('newer');
    await display.run(turn('off'));
    expect([power, display.remoteChanges]).toEqual([2, []]);
  });
});

describe('done', () => {
  test('is not said of a power or an input that is acknowledged and ignored', async () => {
    const off = await answering({ 'POWR ?': 0 });
    const projector = Object.assign(await projectorOf(), { ignoring: true });
    const on = await answering({ 'POWR ?': 1, 'INPT ?': 11 });
    const results = await Promise.allSettled([
      displayAt(projector.config).run(turn('on')),
      displayAt(on).run(turn('off')),
      displayAt(on).run(present),
      displayAt(off).switchPower('on'),
    ]);
    const ignored = 'refused (acknowledged, but not done)';
    expect(results.map(({ reason }) => reason?.message)).toEqual(Array(4).fill(ignored));
  });

  test('is said of an acknowledged input if the display cannot be asked for it', async () => {
    const server = await answering({ 'POWR ?': 1 });
    await displayAt(server).run(present);
    expect(server.received).toContain('%1INPT ?\r');
  });
});

test("a change by the display's remote control is reported, and one by Roomdeck is not", async () => {
  const projector = await projectorOf({ warmUpMs: 600, coolDownMs: 0 });
  const display = displayAt(projector.config);
  await display.run(present);
  await display.switchPower('off');
  expect(display.remoteChanges).toEqual([]);
  const pressedAt = performance.now();
  projector.pressPower(true);
  await expect.poll(() => display.poll().then(() => display.state.power)).toBe('on');
  expect(display.remoteChanges).toHaveLength(1);
  expect(display.remoteChanges[0]).toBeLessThan(pressedAt);
});
