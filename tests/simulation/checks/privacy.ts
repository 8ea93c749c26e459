import type { Ask, Exchange } from '../traffic.ts';
import type { Check, Evidence } from './check.ts';

const CLAIMS = {
  muted: { off: 'POST /rest/audio/muted false', quickMs: 1000, otherwiseMs: 5000 },
  hidden: { off: 'POST /rest/video/local/mute {"mute":false}', quickMs: 4000, otherwiseMs: 10_000 },
};
/** On top of those, while the tablet's own network holds replies up. */
const TABLET_NETWORK_MS = 7500;

/** "Muted" and "Video hidden" keep their bounds, and no picture follows a hide. */
export function privacyIsTrue({ world, conditions, fail }: Evidence): Check {
  const { clock, device, panels, traffic } = world;
  const claims = Object.entries(CLAIMS).map(([what, about]) => ({
    what,
    ...about,
    wasTrue: false,
    lastTrueAt: -Infinity,
    lastFalseAt: 0,
    /** The command that made it false, if the gateway was waiting for that. */
    turnedOff: undefined as Exchange | undefined,
  }));

  traffic.on('ran', (exchange) => {
    const claim = claims.find(({ off }) => off === exchange.line);
    // One that runs after the gateway has given up is no different from the remote control.
    if (claim && exchange.endedAt === undefined) claim.turnedOff = exchange;
  });

  traffic.on('answered', ({ line, reply }) => {
    if (reply.status >= 300 || !line.includes('snapshot') || !device.hidden) return;
    const hide = traffic.exchanges.findLast((one) => one.line.endsWith('mute":true}') && one.reply);
    if (hide?.ranAt >= claims[1].lastFalseAt) fail('A picture was served after video was hidden');
  });

  function check(claim: (typeof claims)[number], gatewaySays: boolean | undefined) {
    const { what, off, turnedOff } = claim;
    if (device[what] || claim.wasTrue) claim.lastTrueAt = clock.now;
    claim.wasTrue = device[what];
    if (device[what]) return void (claim.turnedOff = undefined);

    claim.lastFalseAt = clock.now;
    const falseMs = clock.now - claim.lastTrueAt;
    const bound = conditions.isQuick ? claim.quickMs : claim.otherwiseMs;
    if (gatewaySays && falseMs > bound)
      fail(`The gateway says ${what}, ${falseMs} ms after it was`);
    if (gatewaySays && turnedOff) fail(`The gateway says ${what} after it turned that off`);
    for (const panel of panels) {
      if (panel?.shown[what] !== 'on') continue;
      const networkMs = conditions.faultyPanelLinks.has(panel.link) ? TABLET_NETWORK_MS : 10;
      if (falseMs > bound + networkMs) fail(`A panel says ${what}, ${falseMs} ms after it was`);
      const sentAt = turnedOff?.sentAt;
      const isCause = ({ link, line, isRepeat, arrivedAt, endedAt = Infinity }: Ask) =>
        link === panel.link && line === off && !isRepeat && arrivedAt <= sentAt && sentAt < endedAt;
      if (turnedOff && traffic.asks.some(isCause)) {
        fail(`A panel says ${what} after it turned that off`);
      }
    }
  }

  return {
    afterTimer() {
      const { audio, video } = world.gateway.shown;
      check(claims[0], audio?.muted);
      check(claims[1], video?.hidden);
    },
  };
}
