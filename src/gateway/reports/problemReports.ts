import { randomBytes } from 'node:crypto';
import type { ProblemReport } from '../../room/reports.ts';
import { TokenBucket } from '../access/limits.ts';
import { Problem } from '../problem.ts';
import type { ReportsData } from '../storage/formats.ts';
import type { StoredFile } from '../storage/storedFile.ts';

const MAX_OPEN = 100;
const BURST = 10;
const PER_SECOND = 1 / 60;

/** One room's problem reports, kept until staff clear them. */
export class ProblemReports {
  /** Since the room started. */
  received = 0;
  private readonly limiter = new TokenBucket(BURST, PER_SECOND);

  constructor(private readonly file: StoredFile<ReportsData>) {}

  /** The oldest first. */
  get open(): ProblemReport[] {
    return this.file.value.reports;
  }

  async add(report: Omit<ProblemReport, 'id' | 'at'>): Promise<void> {
    this.limiter.take();
    const added = { id: randomBytes(6).toString('hex'), at: Date.now(), ...report };
    await this.file.update(({ reports }) => {
      if (reports.length < MAX_OPEN) return { reports: [...reports, added] };
      throw new Problem('tooFast', `The room has ${MAX_OPEN} open reports. Staff must clear some.`);
    });
    this.received += 1;
  }

  /** One that is gone counts as cleared, since two people may clear it at once. */
  clear(id: string): Promise<void> {
    return this.file.update(({ reports }) => ({ reports: reports.filter((one) => one.id !== id) }));
  }
}
