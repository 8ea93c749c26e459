import type { Part } from '../../room/state.ts';
import type { Operation } from '../../videoos/index.ts';

/** The first path that matches names the parts that a write to it can change. */
const CHANGES: [RegExp, Part[]][] = [
  [/^audio\/(muted|volume)/, ['audio']],
  [/^video\//, ['video']],
  [/^cameras\/near\/presets/, ['presets']],
  [/^(conferences|calendar\/meetings)/, ['calls']],
  [/^collaboration$/, ['collaboration', 'content', 'shares']],
  [/^system\/mode\/device/, ['deviceMode', 'mode']],
  [/^system\/time/, ['clock']],
  [/^directory\/.*(favorite|import|local\/entries)$/, ['favourites']],
  [/^directory\/.*\{entryId\}$/, ['calls', 'favourites']],
];

export function partsChangedBy(op: Operation): Part[] {
  const path = op.path.replace('/rest/', '');
  return CHANGES.find(([pattern]) => pattern.test(path))?.[1] ?? [];
}
