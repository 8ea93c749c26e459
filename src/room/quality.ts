import type { MediaStream } from '../videoos/shapes/conference.ts';

/** `good`, or the stream that suffers most. */
export type Quality = 'good' | 'theirAudio' | 'ourAudio' | 'theirVideo' | 'ourVideo';

// At about this packet loss, people start to notice it.
const LOSS_PERCENT = 3;
const JITTER_MS = 80;

// A meeting survives bad video, so sound is reported first.
const WORST_FIRST = ['theirAudio', 'ourAudio', 'theirVideo', 'ourVideo'] as const;

export function kindOf({ mediaDirection, mediaType }: MediaStream): Quality {
  return `${mediaDirection === 'TX' ? 'our' : 'their'}${mediaType === 'AUDIO' ? 'Audio' : 'Video'}`;
}

/** Null while the device has no streams to judge by. */
export function toQuality(streams: MediaStream[]): Quality | null {
  if (streams.length === 0) return null;
  const suffering = streams
    .filter(
      ({ percentPacketLoss = 0, jitter = 0 }) =>
        percentPacketLoss >= LOSS_PERCENT || jitter >= JITTER_MS,
    )
    .map(kindOf);
  return WORST_FIRST.find((kind) => suffering.includes(kind)) ?? 'good';
}
