export { DEFAULT_SSH_PORT, sshAddress, type SshAddress } from './address.ts';
export type { SshEvent, SshSetting, SshSettings } from './commands.ts';
export { readHostKey } from './connection.ts';
export * from './errors.ts';
export { connectSsh, type SshLink, type SshOptions } from './link.ts';
export type { AutoAnswerMode, FramingMode, SelfViewMode } from '../../sshValues.ts';
