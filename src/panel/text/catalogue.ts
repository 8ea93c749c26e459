import type { presenter } from './en/presenter.ts';
import type { staff } from './en/staff.ts';

// English sets the shape, so a translation that lacks a text does not compile.
export type Catalogue = typeof presenter;
export type StaffCatalogue = typeof staff;

export interface Translation {
  presenter: Catalogue;
  staff: StaffCatalogue;
}
