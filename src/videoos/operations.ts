import * as audio from './areas/audio.ts';
import * as calendar from './areas/calendar.ts';
import * as cameras from './areas/cameras.ts';
import * as collaboration from './areas/collaboration.ts';
import * as conferences from './areas/conferences.ts';
import * as directory from './areas/directory.ts';
import * as mediastats from './areas/mediastats.ts';
import * as session from './areas/session.ts';
import * as system from './areas/system.ts';
import * as video from './areas/video.ts';
import type { Operation } from './operation.ts';

/** The declarations by area and name: `areas.audio.setVolume`. */
export const areas = {
  audio,
  calendar,
  cameras,
  collaboration,
  conferences,
  directory,
  mediastats,
  session,
  system,
  video,
};

/** Every declared operation. */
export const operations: readonly Operation[] = Object.values(areas).flatMap((area): Operation[] =>
  Object.values(area),
);
