import * as v from 'valibot';
import { integer } from '../videoos/exact.ts';
import { WEBEX, ZOOM } from '../joining/services.ts';

export const LANGUAGES = ['en', 'de', 'fr', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

const ADDRESS_FIX =
  'Write an address with {id} and perhaps {passcode}, in quotes: "{id}.{passcode}@example.com".';
const NAME_FIX = 'Write a name of 1 to 40 characters.';

const joinService = v.strictObject(
  {
    name: v.pipe(
      v.string(NAME_FIX),
      v.regex(/^\S[^\n\r]{0,39}$/, NAME_FIX),
      v.description('Shown on the panel.'),
    ),
    address: v.pipe(
      v.string(ADDRESS_FIX),
      v.maxLength(200, ADDRESS_FIX),
      v.regex(
        /^[^\s{}]*(\{id\}([^\s{}]*\{passcode\})?|\{passcode\}[^\s{}]*\{id\})[^\s{}]*$/,
        ADDRESS_FIX,
      ),
      v.description('What is dialled. It holds {id}, and may hold {passcode}.'),
    ),
  },
  'Write a service like { name: Webex, address: "{id}@webex.com" }.',
);

export const joinServices = v.pipe(
  v.array(
    v.pipe(joinService, v.title('service')),
    'Write a list of services, each with a name and an address.',
  ),
  v.maxLength(8, 'List at most 8 services.'),
  v.check(
    (services) => new Set(services.map(({ name }) => name)).size === services.length,
    'Give each service a name of its own.',
  ),
  v.description('The choices under "Join by ID". Default: Zoom and Webex.'),
);

/** What AV staff choose for a room. */
export const roomOptions = v.strictObject({
  /** `auto` follows the tablet. */
  theme: v.picklist(['dark', 'light', 'auto']),
  language: v.picklist([...LANGUAGES, 'auto']),
  /** Treats every meeting as private. */
  maskMeetings: v.boolean(),
  recentCalls: v.boolean(),
  volumeLimit: integer(10, 100),
  /** Goes back to a scene this long after the last call and touch. */
  reset: v.nullable(v.strictObject({ sceneId: v.string(), minutes: integer(1, 1440) })),
  joinServices,
});
export type RoomOptions = v.InferOutput<typeof roomOptions>;

export const DEFAULT_OPTIONS: RoomOptions = {
  theme: 'dark',
  language: 'auto',
  maskMeetings: false,
  recentCalls: true,
  volumeLimit: 100,
  reset: null,
  joinServices: [ZOOM, WEBEX],
};
