import * as v from 'valibot';
import { integer, matching, numeral } from '../exact.ts';
import { documented, undocumented } from '../operation.ts';
import { camera, preset } from '../shapes/camera.ts';
import { flag, list } from '../tolerant.ts';

export type { Camera, Preset } from '../shapes/camera.ts';

const direction = v.picklist([
  'MOVE_LEFT',
  'MOVE_RIGHT',
  'MOVE_UP',
  'MOVE_DOWN',
  'MOVE_ZOOMIN',
  'MOVE_ZOOMOUT',
  'MOVE_FOCUSNEAR',
  'MOVE_FOCUSFAR',
]);
export type Direction = v.InferOutput<typeof direction>;

const message = v.optional(v.picklist(['LeftCamera', 'RightCamera', 'BothCamera']));
const withImage = v.picklist(['Yes', 'No']);

// Devices want the direction on a stop too.
const moveCommand = v.strictObject({
  action: v.picklist(['moveStart', 'moveStop']),
  direction,
  message,
  withImage: v.optional(withImage),
});
export type MoveCommand = v.InferOutput<typeof moveCommand>;

const presetCommand = v.strictObject({
  action: v.picklist(['store', 'clear', 'activate']),
  message,
  withImage: v.optional(withImage, 'Yes'),
});

const slot = numeral(0, 999);
const coordinate = integer(-50_000, 50_000);

/** Tells whether the near camera source can be chosen. */
export const getSourceSelectable = documented({
  method: 'GET',
  path: '/rest/cameras/sourceselectable',
  reply: flag,
});

/** Tells whether content is being shared; `CONTENT_IDLE` when not. */
export const getContentStatus = documented({
  method: 'GET',
  path: '/rest/cameras/contentstatus',
  reply: matching(/^\w+$/, 'a status word'),
});

/** Lists every near source, placeholders too: filter on `connected` and `sourceType`. */
export const listNear = documented({
  method: 'GET',
  path: '/rest/cameras/near/all',
  reply: list(camera),
});

/** Lists the near sources that show people. */
export const listNearPeople = documented({
  method: 'GET',
  path: '/rest/cameras/near/people',
  reply: list(camera),
});

/** Lists the near sources that show content. */
export const listNearContent = documented({
  method: 'GET',
  path: '/rest/cameras/near/content',
  reply: list(camera),
});

/** Reads one near source by its `cameraIndex`. */
export const getNear = documented({
  method: 'GET',
  path: '/rest/cameras/near/{sourceID}',
  params: { sourceID: slot },
  reply: camera,
});

/** Starts or stops a near camera. It travels until it is stopped. */
export const moveNear = documented({
  method: 'POST',
  path: '/rest/cameras/near/{sourceID}',
  params: { sourceID: slot },
  body: moveCommand,
  lane: 'camera',
});

/** Reads the people camera in use. */
export const getSelectedPeople = documented({
  method: 'GET',
  path: '/rest/cameras/near/selectedpeople',
  reply: camera,
});

/** Starts or stops the people camera in use. */
export const moveSelectedPeople = documented({
  method: 'POST',
  path: '/rest/cameras/near/selectedpeople',
  body: moveCommand,
  lane: 'camera',
});

/** Reads the content source in use. */
export const getSelectedContent = documented({
  method: 'GET',
  path: '/rest/cameras/near/selectedcontent',
  reply: camera,
});

/** Starts or stops the content camera in use. */
export const moveSelectedContent = documented({
  method: 'POST',
  path: '/rest/cameras/near/selectedcontent',
  body: moveCommand,
  lane: 'camera',
});

/** Lists the preset slots. Use the indices given: they may count from 0 or from 1. */
export const listPresets = documented({
  method: 'GET',
  path: '/rest/cameras/near/presets/all',
  reply: list(preset),
});

/** Reads one preset slot. */
export const getPreset = documented({
  method: 'GET',
  path: '/rest/cameras/near/presets/{index}',
  params: { index: slot },
  reply: preset,
});

/** Stores, recalls (`activate`) or clears a preset. */
export const actOnPreset = documented({
  method: 'POST',
  path: '/rest/cameras/near/presets/{index}',
  params: { index: slot },
  body: presetCommand,
});

/** Points `SELECTED_PEOPLE` at coordinates. By the guide, `relative: true` sets them and `false` adds them. */
export const setPosition = documented({
  method: 'POST',
  path: '/rest/cameras/near/position/{sourceID}',
  params: { sourceID: v.literal('SELECTED_PEOPLE') },
  body: v.strictObject({
    camPosition: v.strictObject({ pan: coordinate, tilt: coordinate, zoom: coordinate }),
    relative: v.boolean(),
  }),
});

/** Lists the far end's cameras during a call. */
export const listFar = documented({
  method: 'GET',
  path: '/rest/cameras/far/all',
  reply: list(camera),
});

/** Reads the people camera that the far end uses. */
export const getFarSelectedPeople = documented({
  method: 'GET',
  path: '/rest/cameras/far/selectedpeople',
  reply: camera,
});

/** Starts or stops the people camera that the far end uses. */
export const moveFarSelectedPeople = documented({
  method: 'POST',
  path: '/rest/cameras/far/selectedpeople',
  body: moveCommand,
  lane: 'camera',
});

/** Reads one far camera by its `cameraIndex`. */
export const getFar = documented({
  method: 'GET',
  path: '/rest/cameras/far/{sourceID}',
  params: { sourceID: slot },
  reply: camera,
});

/** Starts or stops a far camera. */
export const moveFar = documented({
  method: 'POST',
  path: '/rest/cameras/far/{sourceID}',
  params: { sourceID: slot },
  body: moveCommand,
  lane: 'camera',
});

/** Streams a JPEG: `near_image_1.jpg`, `far_image_1.jpg` or `content_image_1.jpg`. */
export const getSnapshot = documented({
  method: 'GET',
  path: '/rest/cameras/snapshot/{snapshotID}',
  params: {
    snapshotID: v.picklist(['near_image_1.jpg', 'far_image_1.jpg', 'content_image_1.jpg']),
  },
  download: true,
});

/** Lets a near camera frame the speaker by itself. */
export const startTracking = undocumented({
  method: 'POST',
  path: '/rest/cameras/near/{index}/control/tracking',
  params: { index: slot },
});

/** Turns a near camera's tracking off. */
export const stopTracking = undocumented({
  method: 'DELETE',
  path: '/rest/cameras/near/{index}/control/tracking',
  params: { index: slot },
});
