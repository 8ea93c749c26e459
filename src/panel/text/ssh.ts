import type { SshCatalogue } from './catalogue.ts';
import { ssh as english } from './en/ssh.ts';
import { following, speech } from './text.svelte.ts';

/** The part of the catalogue for what the SSH link adds. */
export const ssh: SshCatalogue = following(() => speech.translation?.ssh ?? english);
