// The page's first module: the room's state is on its way while the others run.
import { apiOf, placeOf } from './link/place.ts';
import { knownKeys } from './access/storedKey.ts';
import { prefetch } from './link/prefetch.ts';

const place = placeOf(location.href);
const [key] = knownKeys(place);
if (key && place.room !== null) prefetch(`${apiOf(place)}/state`, key);
