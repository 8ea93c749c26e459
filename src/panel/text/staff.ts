import type { StaffCatalogue } from './catalogue.ts';
import { staff } from './en/staff.ts';
import { following, speech } from './text.svelte.ts';

/** The part of the catalogue that only Settings and the overview load. */
export const s: StaffCatalogue = following(() => speech.translation?.staff ?? staff);
