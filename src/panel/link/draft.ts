export const DIAL_TYPES = ['AUTO', 'VIDEO', 'VOICE', 'SIP', 'H323'] as const;
export type OfferedType = (typeof DIAL_TYPES)[number];

/** What is typed on Dial and on Join by ID. */
export interface Draft {
  address: string;
  passcode: string;
  type: OfferedType;
  /** More addresses to call at the same time. */
  others: string[];
  meetingId: string;
  meetingPasscode: string;
}

export const emptyDraft = (): Draft => ({
  address: '',
  passcode: '',
  type: 'AUTO',
  others: [],
  meetingId: '',
  meetingPasscode: '',
});
