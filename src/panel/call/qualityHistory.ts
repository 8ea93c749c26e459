import { kindOf, type Quality } from '../../room/quality.ts';
import type { MediaStream } from '../../videoos/shapes/conference.ts';

export type StreamKind = Exclude<Quality, 'good'>;
export const MEASURES = ['rate', 'loss', 'jitter'] as const;
export type Sample = Record<(typeof MEASURES)[number], number>;
export type History = Partial<Record<StreamKind, Sample[]>>;

export const KINDS: StreamKind[] = ['theirVideo', 'theirAudio', 'ourVideo', 'ourAudio'];
const KEPT_SAMPLES = 30;

/** Adds one reading. With several parties, rates add up and the worst loss and jitter count. */
export function withReading(history: History, streams: MediaStream[]): History {
  const next: History = {};
  for (const kind of KINDS) {
    const own = streams.filter((stream) => kindOf(stream) === kind);
    if (own.length === 0) continue;
    const sample = {
      rate: own.reduce((sum, stream) => sum + (stream.actualBitRate ?? stream.bitRate ?? 0), 0),
      loss: Math.max(...own.map((stream) => stream.percentPacketLoss ?? 0)),
      jitter: Math.max(...own.map((stream) => stream.jitter ?? 0)),
    };
    next[kind] = [...(history[kind] ?? []), sample].slice(-KEPT_SAMPLES);
  }
  return next;
}
