export { createClient, type Client, type ClientOptions } from './client.ts';
export * from './errors.ts';
export type {
  Arguments,
  Call,
  CallOptions,
  Download,
  Lane,
  Method,
  Operation,
  Reply,
} from './operation.ts';
export { areas, operations } from './operations.ts';
export type { FavoritesOptions } from './paging.ts';
export { MAX_UPLOAD_BYTES, prepare, type PreparedRequest } from './request.ts';
export type { SearchOptions } from './search.ts';
export type { RawReply } from './transport.ts';

export type { AudioMeter, Microphone, Speaker } from './areas/audio.ts';
export type { Meeting } from './areas/calendar.ts';
export type { Camera, Direction, MoveCommand, Preset } from './areas/cameras.ts';
export type { DialRequest, DialType } from './areas/conferences.ts';
export type { DirectoryServer, Search } from './areas/directory.ts';
export type { ContentShare } from './areas/mediastats.ts';
export type { Registrar, StatusRow } from './areas/system.ts';
export type {
  Conference,
  Connection,
  LoggedCall,
  MediaStream,
  Terminal,
} from './shapes/conference.ts';
export type { AddressType, Entry, EntryDraft, EntryPage, EntryRow } from './shapes/entry.ts';
