// A problem that someone in a room has reported to the staff.
import * as v from 'valibot';

export const REPORT_KINDS = ['sound', 'picture', 'call', 'sharing', 'other'] as const;
export type ReportKind = (typeof REPORT_KINDS)[number];

export const MAX_NOTE_LENGTH = 500;

const orUnknown = v.nullable(v.boolean());

/** Plain strings, so that a report outlives a later change to the links, parts or powers. */
const health = v.object({
  device: v.string(),
  inCall: v.boolean(),
  noMicrophone: v.boolean(),
  faults: v.array(v.string()),
  muted: orUnknown,
  volume: v.nullable(v.number()),
  videoHidden: orUnknown,
  sharing: orUnknown,
  displays: v.array(
    v.object({
      name: v.string(),
      power: v.nullable(v.string()),
      faults: v.optional(v.array(v.string())),
    }),
  ),
});

export const problemReport = v.object({
  id: v.string(),
  /** By the gateway's clock. */
  at: v.number(),
  kind: v.picklist(REPORT_KINDS),
  note: v.string(),
  /** The room as it was then. `null` is unknown. */
  health,
});
export type ProblemReport = v.InferOutput<typeof problemReport>;
