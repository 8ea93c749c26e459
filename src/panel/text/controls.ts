import type { ControlsCatalogue } from './catalogue.ts';
import { controls } from './en/controls.ts';
import { following, speech } from './text.svelte.ts';

/** The part of the catalogue that only the Room screen and problem reports load. */
export const c: ControlsCatalogue = following(() => speech.translation?.controls ?? controls);
