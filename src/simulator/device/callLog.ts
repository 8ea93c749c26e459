import type { Clock } from './clock.ts';

interface Call {
  address: string;
  name: string;
  callType: string;
  incoming: boolean;
  rate: number;
  startTime: number;
}

interface Row extends Omit<Call, 'incoming'> {
  rowId: number;
  callerId: string;
  causeCode: number;
  connected: boolean;
  duration: number;
  endTime: number;
  outgoingCall: boolean;
  transportType: string;
  type: string;
}

const KEPT_ROWS = 250;
const HOUR_MS = 3_600_000;
const earlier = [
  { name: 'Tokyo studio', address: 'tokyo@example.com', hoursAgo: 49, seconds: 3480 },
  { name: '', address: '+15550100199', hoursAgo: 27, seconds: 420 },
  { name: 'Priya Raman', address: 'priya.raman@example.com', hoursAgo: 22, incoming: true },
  { name: 'Lisbon office', address: 'lisbon@example.com', hoursAgo: 2, seconds: 1710 },
];

export class CallLog {
  /** Newest first. */
  readonly rows: Row[] = [];
  #added = 0;

  constructor(clock: Clock) {
    for (const { name, address, hoursAgo, seconds = 0, incoming = false } of earlier) {
      const startTime = clock.now() - hoursAgo * HOUR_MS;
      this.add({ name, address, incoming, startTime, callType: 'SIP', rate: 2048 }, 16, seconds);
    }
  }

  add(call: Call, causeCode: number, secondsConnected: number): void {
    const { address, name, callType, incoming, rate, startTime } = call;
    const duration = Math.round(secondsConnected);
    this.#added += 1;
    this.rows.unshift({
      address,
      callType,
      callerId: address,
      causeCode,
      connected: secondsConnected > 0,
      duration,
      endTime: startTime + duration * 1000,
      name,
      outgoingCall: !incoming,
      rate,
      rowId: this.#added,
      startTime,
      transportType: 'TLS',
      type: 'ENDPOINT',
    });
    this.rows.splice(KEPT_ROWS);
  }
}
