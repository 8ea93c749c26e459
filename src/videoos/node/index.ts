export * from '../index.ts';
export { parseAddress, type DeviceAddress } from './address.ts';
export { connect, type ConnectOptions, type Device } from './connect.ts';
export * from './errors.ts';
export * from './ssh/index.ts';
export { readFingerprint, type PinStore, type TlsPolicy } from './http/tls.ts';
