import { createActor, type Actor } from 'xstate';
import type { Audio, Fault, Part, Parts } from '../../room/state.ts';
import { ForbiddenError, isUnsupported } from '../../videoos/index.ts';
import { DEFAULT_POLL_MS } from '../room/config.ts';
import type { EndTurn, Pacer, Turn } from './pacer.ts';
import { pollMachine } from './pollMachine.ts';
import { SCHEDULE } from './schedule.ts';

/** What one route's poll needs from the poller that runs them all. */
export interface PollHost {
  readonly pollMs: number;
  readonly pacer: Pacer;
  readonly watched: boolean;
  readonly down: boolean;
  read(part: Part, signal: AbortSignal, endTurn: EndTurn): Promise<Parts[Part]>;
  /** `startedAt` is when the read began, by `performance.now()`. */
  report(part: Part, value: Parts[Part], fault?: Fault, startedAt?: number): void;
}

const UNWATCHED_MS = 30_000;
const PROBE_MS = 1000;
const RETRY_MS = 2500;
const UNSUPPORTED_MS = 60_000;
const MAX_BACK_OFF_MS = 700;
// How late a reply may be before its last value is no longer vouched for.
const MUTE_SLACK_MS = 1500;
const SLACK_MS = 3500;
const MAX_SLOWNESS_MS = 2000;
// However slow the device is, "muted" rests on no slower reply, and on no older read, than these.
const MUTE_REPLY_MS = 2800;
const MUTE_AGE_MS = 5000;
// The first round shares the budget with the live polls: about three reads a second.
const FIRST_ROUND_STEP_MS = 150;
const CALLS_PATIENCE_MS = 400;

/** A `pollMs` below the default speeds every other read up in step. */
export const tempoOf = (pollMs: number): number => Math.min(1, pollMs / DEFAULT_POLL_MS);

function faultOf(error: unknown): Fault {
  if (isUnsupported(error)) return 'unsupported';
  return error instanceof ForbiddenError ? 'refused' : 'failed';
}

/** Keeps one part of the state fresh, and marks it unknown when it cannot. */
export class Poll {
  readonly live: boolean;
  private readonly actor: Actor<typeof pollMachine>;
  private readonly everyMs: number;
  private tookMs = 0;
  private failedAfterMs = 0;
  private failures = 0;
  private fault: Fault | undefined;
  private eager = true;
  private endTurn: EndTurn | undefined;
  private expiry: NodeJS.Timeout | undefined;

  constructor(
    readonly part: Part,
    private readonly host: PollHost,
  ) {
    const { every } = SCHEDULE[part];
    this.live = every === 'live';
    this.everyMs = every === 'live' ? host.pollMs : every * 1000 * tempoOf(host.pollMs);
    this.actor = createActor(pollMachine, {
      input: {
        waitForTurn: async (signal) => {
          this.endTurn = await host.pacer.wait(this.turn(), signal);
        },
        read: (signal) => this.read(signal),
        restMs: () => this.restMs(),
        tookMs: () => this.tookMs,
      },
    }).start();
  }

  /** Reads soon. An `eager` read may borrow from the share of the live polls. */
  wake(eager: boolean): void {
    this.eager ||= eager;
    this.actor.send({ type: 'wake' });
  }

  readBack(): void {
    this.actor.send({ type: 'readBack' });
  }

  park(): void {
    this.actor.send({ type: 'park' });
  }

  close(): void {
    clearTimeout(this.expiry);
    this.actor.stop();
  }

  private turn(): Turn {
    if (this.part === 'audio') return { patienceMs: -Infinity, live: this.part };
    if (this.live) return { patienceMs: this.eager ? 0 : CALLS_PATIENCE_MS, live: this.part };
    const rank = Object.keys(SCHEDULE).indexOf(this.part);
    if (this.eager) return { patienceMs: rank * FIRST_ROUND_STEP_MS };
    const urgent = SCHEDULE[this.part].strict || this.fault === 'failed';
    return { patienceMs: urgent ? 0 : this.everyMs / 4, spare: true };
  }

  private restMs(): number {
    const { watched, down } = this.host;
    if (!watched) return Math.max(UNWATCHED_MS, this.everyMs);
    if (down) return Math.max(0, PROBE_MS - this.failedAfterMs);
    if (this.fault === 'unsupported' && !this.live && !SCHEDULE[this.part].about) {
      return UNSUPPORTED_MS * tempoOf(this.host.pollMs);
    }
    if (this.failures > 0 && this.fault !== 'unsupported') return Math.min(this.everyMs, RETRY_MS);
    // A slow device gets as long a rest as it took.
    return Math.max(this.everyMs - this.tookMs, Math.min(this.tookMs, MAX_BACK_OFF_MS));
  }

  private async read(signal: AbortSignal): Promise<void> {
    // A read-back has no turn: it belongs to its write.
    const { part, host, endTurn = () => {} } = this;
    this.endTurn = undefined;
    const startedAt = performance.now();
    this.eager = false;
    try {
      const value = await host.read(part, signal, endTurn);
      if (signal.aborted) return;
      this.tookMs = performance.now() - startedAt;
      this.failures = 0;
      this.fault = undefined;
      this.expireLater();
      host.report(part, this.vouchedFor(value), undefined, startedAt);
    } catch (error) {
      if (signal.aborted) return;
      this.failedAfterMs = performance.now() - startedAt;
      this.failures += 1;
      this.fault = faultOf(error);
      // One lost reply should not blank a calendar or a call.
      const forgiven = this.failures === 1 && this.fault === 'failed' && !SCHEDULE[part].strict;
      if (!forgiven) host.report(part, null, this.fault, startedAt);
    }
  }

  private vouchedFor(value: Parts[Part]): Parts[Part] {
    if (this.part !== 'audio' || this.tookMs < MUTE_REPLY_MS) return value;
    const audio = value as Audio;
    return audio.muted ? { ...audio, muted: null } : audio;
  }

  /** A read that hangs reports nothing, so what must be current runs out by itself. */
  private expireLater(): void {
    if (!this.live && !SCHEDULE[this.part].strict) return;
    const nextMs = this.everyMs + Math.min(this.tookMs, MAX_SLOWNESS_MS);
    const lastsMs =
      this.part === 'audio'
        ? Math.min(nextMs + MUTE_SLACK_MS, MUTE_AGE_MS - this.tookMs)
        : nextMs + SLACK_MS;
    clearTimeout(this.expiry);
    this.expiry = setTimeout(
      () => this.host.report(this.part, null, this.host.watched ? 'failed' : undefined),
      lastsMs,
    );
  }
}
