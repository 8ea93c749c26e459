import type { controls } from './en/controls.ts';
import type { dialling } from './en/dialling.ts';
import type { presenter } from './en/presenter.ts';
import type { ssh } from './en/ssh.ts';
import type { staff } from './en/staff.ts';

// English sets the shape, so a translation that lacks a text does not compile.
export type Catalogue = typeof presenter;
export type ControlsCatalogue = typeof controls;
export type DiallingCatalogue = typeof dialling;
export type SshCatalogue = typeof ssh;
export type StaffCatalogue = typeof staff;

export interface Translation {
  presenter: Catalogue;
  controls: ControlsCatalogue;
  dialling: DiallingCatalogue;
  ssh: SshCatalogue;
  staff: StaffCatalogue;
}
