import { hash } from 'node:crypto';
import { setImmediate as letOthersRun } from 'node:timers/promises';
import { searchInvitation } from '../../joining/findAddress.ts';
import type { JoinService } from '../../joining/services.ts';
import type { Joining } from '../../room/meetings.ts';
import type { Meeting } from '../../videoos/index.ts';

// Several days of one room's calendar.
const MAX_KEPT = 200;

async function search(text: string, services: JoinService[]): Promise<string | undefined> {
  const steps = searchInvitation(text, services);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    await letOthersRun();
  }
}

/**
 * Finds what to dial in a meeting's location or body. A huge body must not hold up a camera's
 * stop, so each text is searched in steps, and only once.
 */
export class Invitations implements Joining {
  /** By a hash of the text and the services. */
  private readonly found = new Map<string, Promise<string | undefined>>();

  constructor(readonly services: () => JoinService[]) {}

  /** The address may hold a passcode, so it goes only to the device. */
  async addressIn(meeting: Meeting): Promise<string | undefined> {
    if (meeting.canceled) return undefined;
    const services = this.services();
    // The question mark ends a heading, so a location such as "SIP" vouches for no address below.
    const text = `${meeting.location ?? ''}\n?\n${meeting.body ?? ''}`;
    const key = hash('sha256', JSON.stringify(services) + text);
    const address = this.found.get(key) ?? search(text, services);
    if (this.found.size >= MAX_KEPT) this.found.clear();
    this.found.set(key, address);
    return address;
  }
}
