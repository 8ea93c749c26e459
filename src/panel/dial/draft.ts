export const DIAL_TYPES = ['AUTO', 'VIDEO', 'VOICE', 'SIP', 'H323'] as const;
export type OfferedType = (typeof DIAL_TYPES)[number];

/** What is typed on the Dial screen. */
export interface Draft {
  address: string;
  passcode: string;
  type: OfferedType;
  /** More addresses to call at the same time. */
  others: string[];
}

export const emptyDraft = (): Draft => ({ address: '', passcode: '', type: 'AUTO', others: [] });
