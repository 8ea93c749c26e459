import { createActor } from 'xstate';
import type { DeviceLink } from '../../room/state.ts';
import { deviceLinkMachine, linkAfter, type DeviceLinkEvent } from './deviceLinkMachine.ts';

const SILENCE_MS = 1500;

/** Feeds the link machine with the fate of requests. An answer on a good link costs no transition. */
export class LinkMonitor {
  private readonly actor = createActor(deviceLinkMachine);
  private silence: NodeJS.Timeout | undefined;

  constructor(onChange: (link: DeviceLink, error: unknown) => void, probe: () => void) {
    let last: DeviceLink = 'connecting';
    this.actor.on('probe', probe);
    this.actor.subscribe(({ value, context: { error } }) => {
      const link = value === 'down' ? (linkAfter(error) ?? 'unreachable') : 'online';
      if (value !== 'connecting' && link !== last) onChange((last = link), error);
    });
    this.actor.start();
  }

  asked(): void {
    this.silence ??= setTimeout(() => this.send({ type: 'silent' }), SILENCE_MS).unref();
  }

  settled(error?: unknown): void {
    if (error && linkAfter(error)) return this.send({ type: 'lost', error });
    clearTimeout(this.silence);
    this.silence = undefined;
    if (this.actor.getSnapshot().value !== 'online') this.send({ type: 'answered' });
  }

  close(): void {
    clearTimeout(this.silence);
    this.actor.stop();
  }

  /** Stops still go out after `close`. */
  private send(event: DeviceLinkEvent): void {
    if (this.actor.getSnapshot().status === 'active') this.actor.send(event);
  }
}
