export { startSimulator, type Simulator } from './simulator.ts';
export type { Firmware, SimulatorOptions } from './options.ts';
export type { CameraState, DeviceState } from './inspect.ts';
export type { World } from './world.ts';
export type { CalendarStatus, Meeting } from './device/calendar.ts';
export type { FarEnd, PacketLoss } from './device/calls.ts';
export type { Provider } from './device/device.ts';
export type { Fault, Faults } from './network/faults.ts';
export type { SeenRequest } from './network/journal.ts';
