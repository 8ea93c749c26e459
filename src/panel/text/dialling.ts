import type { DiallingCatalogue } from './catalogue.ts';
import { dialling } from './en/dialling.ts';
import { following, speech } from './text.svelte.ts';

/** The part of the catalogue that only Dial and Join by ID load. */
export const d: DiallingCatalogue = following(() => speech.translation?.dialling ?? dialling);
