import { getContext, setContext } from 'svelte';
import { onTheLine } from '../../room/calls.ts';
import { isBusy, takenOverBy } from '../../room/modes.ts';
import type { Part } from '../../room/state.ts';
import type { Call } from '../../videoos/operation.ts';
import type { Place } from './place.ts';
import { zoneOf, type Zone } from './zone.ts';
import { emptyDraft } from './draft.ts';
import type { Health, RoomView } from './linkMachine.ts';
import { formatTime, localOffset, type TimeStyle } from '../text/format.ts';
import { explain, t } from '../text/text.svelte.ts';

export type Screen = 'home' | 'camera' | 'dial' | 'join' | 'contacts' | 'room' | 'settings';

export interface Toast {
  text: string;
  danger?: boolean;
}

export interface Link {
  readonly room: RoomView;
  readonly health: Health;
  /** How many states the gateway has sent, changed or not. */
  readonly replies: number;
  /** The gateway's clock. It is not reactive, so reading it re-renders nothing. */
  now(): number;
  /** Asks for the state now, and does not wait for it to change. */
  refresh(): void;
}

/** What every feature of a room's panel shares: the room's state, and how far to trust it. */
export class Panel {
  screen = $state<Screen>('home');
  toast = $state.raw<Toast>();
  /** What is typed on Dial and on Join by ID. It is kept here to outlive a call that fails. */
  draft = $state(emptyDraft());
  /** The camera being steered, such as `far/1`. Default: the one in use. */
  steered = $state<string>();
  /** Goes up when the panel is left alone, which clears every screen. */
  visit = $state(0);
  /** Long jobs on screen, such as an import. The panel does not return Home during one. */
  jobs = $state(0);
  /** The gateway has newer files, or one failed to load. The page reloads once it is left alone. */
  outdated = $state(false);
  /** Makes clocks redraw. It counts each second in a call and in Settings, otherwise every 10 s. */
  tick = $state(0);
  /** False until Home's first frame is drawn. Work that Join does not need waits for it. */
  started = $state(true);

  constructor(
    readonly place: Place,
    readonly call: Call,
    private readonly link: Link,
  ) {}

  get health(): Health {
    return this.link.health;
  }

  get replies(): number {
    return this.link.replies;
  }

  refresh(): void {
    this.link.refresh();
  }

  /** While the gateway is gone, nothing is claimed about sound, video or calls. */
  readonly room: RoomView = $derived.by(() => {
    const { room, health } = this.link;
    return health === 'down' ? { ...room, audio: null, video: null, calls: null } : room;
  });

  /** Whether commands can get through. */
  readonly ready = $derived.by(() => this.health !== 'down' && this.room.device === 'online');
  readonly guest = $derived.by(() => this.room.access.level === 'guest');
  readonly parties = $derived.by(() => onTheLine(this.room.calls));
  readonly inCall = $derived(this.parties.length > 0);
  readonly busy = $derived.by(() => isBusy(this.room));
  readonly takenOverBy = $derived.by(() => takenOverBy(this.room));

  /** The room's time at the last tick. */
  readonly now: number = $derived.by(() => {
    void this.tick;
    return this.readClock();
  });

  /** As `now`, for what changes only by the minute. */
  readonly minute = $derived(Math.floor(this.now / 60_000) * 60_000);

  /** Minutes ahead of UTC. The tablet's zone is the last resort. */
  readonly tzOffset = $derived.by(() => this.room.clock?.tzOffset ?? localOffset());

  readonly zone: Zone = $derived.by(() =>
    zoneOf(this.tzOffset, this.minute, this.room.clock?.gatewayZone),
  );

  /** The room's time, from the device's clock. */
  readClock(): number {
    return this.link.now() + (this.room.clock?.skewMs ?? 0);
  }

  /** Blank in Home's first frame, since a page's first date formatter is slow to make. */
  time(at: number, style?: TimeStyle): string {
    return this.started ? formatTime(at, this.zone(at), style) : '';
  }

  /** Why a part of the state is unknown. Undefined while it is only loading. */
  whyUnknown(part: Part): string | undefined {
    const fault = this.room.faults[part];
    if (this.ready) return fault && t.faults[fault];
    return this.room.device === 'connecting' ? undefined : t.faults.offline;
  }

  tell(text: string): void {
    this.toast = { text };
  }

  /** Says what did not happen, and why. */
  complain(what: string, error?: unknown): void {
    this.toast = { text: `${what} ${explain(error) ?? ''}`.trim(), danger: true };
  }

  /** Returns Home, and clears what the last person typed or chose. */
  startOver(): void {
    this.screen = 'home';
    this.steered = this.toast = undefined;
    this.draft = emptyDraft();
    this.visit += 1;
  }
}

export const providePanel = (panel: Panel): Panel => setContext(Panel, panel);
export const usePanel = (): Panel => getContext(Panel);
