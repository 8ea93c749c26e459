export { presenter } from './presenter.ts';
export { staff } from './staff.ts';
