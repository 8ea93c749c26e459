import { areas, DeviceError, UnexpectedReplyError } from '../../videoos/index.ts';
import { callThrough } from '../../videoos/transport.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import { Problem } from '../problem.ts';
import { listCameras } from './cameraList.ts';
import { pressHasEnded, type Press } from './lease.ts';

const { cameras } = areas;

// A start waits for it, and a move must not begin long after its press.
const LOOK_UP: QueueOptions = { priority: 'command', sendWithinMs: 1500, timeoutMs: 2500 };
const REMEMBERED_PRESSES = 500;

interface Deps {
  queue: Pick<DeviceQueue, 'send'>;
  isHeldBy(target: string, keyId: string): boolean;
}

interface Choice {
  found: Promise<string>;
  /** Undefined while it is being looked up, and null if that failed. */
  target?: string | null;
  /** Its stop has come. A start that still waits for the look-up then moves nothing. */
  hasEnded?: true;
}

const isAnswer = (error: unknown): boolean =>
  error instanceof DeviceError || error instanceof UnexpectedReplyError;

/** Ties each press on an alias, such as `near/selectedpeople`, to the camera that it began on. */
export class Selection {
  private readonly choices = new Map<string, Choice>();
  /** By alias: the look-up that is under way, which new presses share. */
  private readonly lookUps = new Map<string, Promise<string>>();

  constructor(private readonly deps: Deps) {}

  /** The camera for a start or a renewal. Only a new press asks the device. */
  async targetOfStart(alias: string, { keyId, id }: Press): Promise<string> {
    const name = `${alias} ${keyId} ${id ?? ''}`;
    const known = this.choices.get(name);
    const goesOn = known && (id || this.isUnderWay(known, keyId));
    const choice = goesOn ? known : this.remember(name, this.sharedLookUp(alias));
    const target = await choice.found;
    if (choice.hasEnded) throw pressHasEnded();
    return target;
  }

  /** The cameras that a stop's starts went to, or else `otherwise`. */
  targetsOfStop(alias: string, { keyId, id }: Press, otherwise: string): Promise<string>[] {
    const name = `${alias} ${keyId} ${id ?? ''}`;
    // A stop that names no press ends all those of its key.
    const ended = [...this.choices].flatMap(([other, choice]) =>
      other === name || (!id && other.startsWith(name) && this.isUnderWay(choice, keyId))
        ? [choice]
        : [],
    );
    // Its start may still be on its way.
    if (ended.length === 0) ended.push(this.remember(name, Promise.resolve(otherwise)));
    if (!id) this.choices.delete(name);
    for (const choice of ended) choice.hasEnded = true;
    return ended.map(({ found }) => found.catch(() => otherwise));
  }

  private isUnderWay({ target }: Choice, keyId: string): boolean {
    return target === undefined || (target !== null && this.deps.isHeldBy(target, keyId));
  }

  private remember(name: string, found: Promise<string>): Choice {
    const choice: Choice = { found };
    found.then(
      (target) => (choice.target = target),
      () => (choice.target = null),
    );
    this.choices.delete(name);
    this.choices.set(name, choice);
    const [oldest = name] = this.choices.keys();
    if (this.choices.size > REMEMBERED_PRESSES) this.choices.delete(oldest);
    return choice;
  }

  private sharedLookUp(alias: string): Promise<string> {
    const found =
      this.lookUps.get(alias) ?? this.lookUp(alias).finally(() => this.lookUps.delete(alias));
    this.lookUps.set(alias, found);
    return found;
  }

  private async lookUp(alias: string): Promise<string> {
    const [side = '', name] = alias.split('/');
    const isContent = name === 'selectedcontent';
    const near = isContent ? cameras.getSelectedContent : cameras.getSelectedPeople;
    const call = callThrough((request) => this.deps.queue.send(request, LOOK_UP));
    const orNothing = (error: unknown): undefined => {
      if (!isAnswer(error)) throw error;
    };
    const inUse =
      (await call(side === 'near' ? near : cameras.getFarSelectedPeople).catch(orNothing)) ??
      (await listCameras(call, side).catch(orNothing))?.find(
        ({ selected, sourceType }) => selected && (sourceType === 'SRC_CONTENT') === isContent,
      );
    if (inUse) return `${side}/${inUse.cameraIndex}`;
    throw new Problem(
      'deviceRefused',
      'The device does not say which camera is in use. Move the camera by its index.',
      { notSent: true },
    );
  }
}
