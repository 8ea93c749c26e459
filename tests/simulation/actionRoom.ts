import { onTestFinished } from 'vitest';
import { QUICK, World } from './world.ts';

export const web = (path, more = {}) => ({
  ...{ kind: 'http', method: 'POST', url: `http://192.0.2.30/${path}`, headers: {} },
  ...more,
});
export const SCENE = { kind: 'scene', name: 'Talk' };

/** A room with the scene Talk, controls by id, and a rule for each control named after an event. */
export async function actionRoom({
  scene = {},
  controls = {},
  rules = [],
  options = {},
  speed = {},
  ssh = undefined,
  panel = true,
  before = {},
  lacks = undefined,
} = {}) {
  const blank = { preset: null, volume: null, muted: null, videoHidden: null };
  const scenes = [{ id: 'a', name: 'Talk', ...blank, ...scene }];
  const world = new World({ ...QUICK, ...speed }, { scenes, options });
  onTestFinished(() => world.close());
  Object.assign(world.device, before);
  if (lacks) world.link.inject({ route: lacks, kind: 'status', status: 404 });
  await world.serve({
    controls: Object.entries(controls).map(([id, steps]) => ({ id, name: id, steps })),
    rules: rules.map((when) => ({ when, run: when })),
    ...(ssh && { ssh: 22 }),
  });
  if (panel) world.openPanel(0);
  const pass = (ms, until?) => world.clock.run(ms, until);
  await pass(40_000);

  /** Sends a request now. The returned function runs the clock until its reply. */
  function send(method, path, data?) {
    const sent = world.request(method, path, data);
    return async () => {
      await pass(300_000, () => sent.reply);
      const { status, body, at } = sent.reply;
      return { status, tookMs: at - sent.at, json: body.length ? JSON.parse(body) : undefined };
    };
  }
  const ask = (method, path, data?) => send(method, path, data)();
  return {
    ...{ world, pass, send, ask },
    device: world.device,
    link: world.link,
    state: async () => (await ask('GET', '/state')).json,
    slow: (steps, ms) => world.endpoints.faults.add({ steps, kind: 'delay', ms }),
    /** The requests that have left the gateway since `since`. */
    sent: (pattern, since = 0) =>
      world.traffic.exchanges.flatMap(({ line, sentAt }) =>
        sentAt >= since && pattern.test(line) ? line : [],
      ),
  };
}
