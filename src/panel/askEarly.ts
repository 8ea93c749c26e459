// The page's first module: the room's state is on its way while the others run.
import { apiOf, placeOf } from './link/place.ts';
import { keyInLink, storedKey } from './access/storedKey.ts';
import { prefetch } from './link/prefetch.ts';

const place = placeOf(location.href);
const key = keyInLink() ?? storedKey(place);
if (key && place.room !== null) prefetch(`${apiOf(place)}/state`, key);
