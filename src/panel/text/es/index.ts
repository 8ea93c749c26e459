export { controls } from './controls.ts';
export { dialling } from './dialling.ts';
export { presenter } from './presenter.ts';
export { ssh } from './ssh.ts';
export { staff } from './staff.ts';
