import { areas, type PreparedRequest } from '../../videoos/index.ts';
import { abortable } from '../../videoos/node/abortable.ts';
import { actionOf } from '../access/policy.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { Pictures } from './pictures.ts';
import { readBack } from './readBack.ts';

const { cameras } = areas;

export interface PresetEffectsDeps {
  store: RoomStore;
  pictures: Pictures;
  onPresetCleared(index: number): Promise<void>;
}

const isStored = (slots: RoomStore['readings']['presets'], index: number): boolean =>
  Boolean(slots?.some((slot) => slot.index === index && slot.stored));

/** What follows from an acknowledged write for the presets, their pictures and their names. */
export class PresetEffects {
  constructor(private readonly deps: PresetEffectsDeps) {}

  /** Throws if the device's list does not show that a preset was stored or cleared. */
  async after({ op, params, data }: PreparedRequest): Promise<void> {
    const { store, pictures, onPresetCleared } = this.deps;
    if (op === cameras.setPosition || op === cameras.startTracking)
      store.remember({ activePreset: null });
    if (op !== cameras.actOnPreset) return;

    const index = Number(params[0]);
    const action = actionOf(data);
    if (action === 'activate') pictures.cameraMoved();
    else {
      pictures.presetChanged(index);
      await readBack(store, {
        part: 'presets',
        holds: ({ presets }) => isStored(presets, index) === (action !== 'clear'),
        otherwise: () => `did not ${action === 'clear' ? 'clear' : 'store'} the preset`,
      });
    }
    if (action !== 'clear') return store.remember({ activePreset: index });
    this.forget(index);
    await onPresetCleared(index);
  }

  /** No route says where the camera points, but the recall of an empty preset did nothing. */
  async confirmRecall(index: number, signal: AbortSignal): Promise<void> {
    const { store } = this.deps;
    const reading = abortable(store.read('presets', Infinity), signal).catch(() => null);
    // The camera is on its way by now, so without a new list the last one has to do.
    const slots = (await reading) ?? store.history.presets;
    if (isStored(slots, index) || store.lacks('presets')) return;
    if (!slots) throw new Problem('deviceSilent', 'The device does not list its presets.');
    this.forget(index);
    throw new Problem('deviceRefused', 'The device has no such preset.');
  }

  private forget(index: number): void {
    const { store } = this.deps;
    if (store.remembered.activePreset === index) store.remember({ activePreset: null });
  }
}
