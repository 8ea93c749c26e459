import * as v from 'valibot';
import type { Camera } from '../device/cameras.ts';
import type { Device } from '../device/device.ts';
import { directions, TRAVEL_LIMIT, type Direction } from '../device/motor.ts';
import { found, Refusal } from '../device/refusal.ts';
import { photograph } from '../picture/photograph.ts';
import { content, done, json, type Reply } from './reply.ts';
import { bodyOf, integerFrom, type ApiRequest, type Handler, type Routes } from './request.ts';

type Finder = (device: Device, request: ApiRequest) => Camera;

export const cameraCommand = v.strictObject({
  action: v.picklist(['moveStart', 'moveStop', 'store', 'clear', 'activate']),
  direction: v.nullish(v.picklist(Object.keys(directions) as Direction[])),
  message: v.nullish(v.picklist(['LeftCamera', 'RightCamera', 'BothCamera'])),
  withImage: v.nullish(v.picklist(['Yes', 'No'])),
});

const steps = integerFrom(-TRAVEL_LIMIT, TRAVEL_LIMIT);
const placement = v.strictObject({
  camPosition: v.strictObject({ pan: steps, tilt: steps, zoom: steps }),
  relative: v.boolean(),
});

function describe({ cameras, calls }: Device, camera: Camera): object {
  const steers = camera.connected && camera.steerable;
  const selected = camera.near ? cameras.selected(camera.sourceType) : calls.farCameras()[0];
  return {
    cameraIndex: camera.index,
    iconName: null,
    model: camera.model,
    name: camera.name,
    sessionID: 0,
    sourceType: camera.sourceType,
    stateAutoFocus: 'off',
    stateFreeze: 'off',
    stateMarker: 'off',
    connected: camera.connected,
    hasAutoFocus: false,
    hasFocus: steers && camera.hasFocus,
    hasFreeze: false,
    hasMarker: false,
    hasPan: steers,
    hasTilt: steers,
    hasZoom: steers,
    nearCamera: camera.near,
    ptzcapable: steers,
    selected: camera === selected,
    trackable: steers && camera.trackable,
  };
}

function withIndex(cameras: Camera[], { params }: ApiRequest): Camera | undefined {
  return cameras.find(({ index }) => String(index) === params.sourceID);
}

export function selectedPeople({ cameras }: Device): Camera {
  return found(cameras.selected('SRC_PEOPLE'), 'camera', 500);
}

const selectedContent: Finder = ({ cameras }) =>
  found(cameras.selected('SRC_CONTENT'), 'camera', 500);
const near: Finder = ({ cameras }, request) => found(withIndex(cameras.near, request), 'camera');
const far: Finder = ({ calls }, request) =>
  found(withIndex(calls.farCameras(), request), 'far camera', 400);
const selectedFar: Finder = ({ calls }, { method }) =>
  found(calls.farCameras()[0], 'far camera', method === 'GET' ? 500 : 400);

function steer(camera: Camera, request: ApiRequest): Reply {
  const { action, direction } = bodyOf(request, cameraCommand);
  if (!camera.connected || !camera.steerable) throw new Refusal(404, 'This camera cannot move.');
  if (action === 'moveStop') {
    camera.motor.stop();
  } else if (action !== 'moveStart') {
    throw new Refusal(400, 'This action needs the path of a preset.');
  } else if (direction?.includes('FOCUS') && !camera.hasFocus) {
    throw new Refusal(400, 'This camera has no focus.');
  } else {
    camera.motor.start(found(direction, 'direction', 400));
  }
  return done;
}

function readAndSteer(path: string, find: Finder): Routes {
  return {
    [`GET ${path}`]: (device, request) => json(describe(device, find(device, request))),
    [`POST ${path}`]: (device, request) => steer(find(device, request), request),
  };
}

function listNear(sourceType?: Camera['sourceType']): Handler {
  return (device) => {
    const listed = device.cameras.near.filter(
      (one) => !sourceType || one.sourceType === sourceType,
    );
    return json(listed.map((camera) => describe(device, camera)));
  };
}

function track(on: boolean): Handler {
  return (device, request) => {
    const camera = near(device, request);
    if (!camera.connected || !camera.trackable) throw new Refusal(404, 'This camera cannot track.');
    camera.tracking = on;
    return done;
  };
}

function snapshot(device: Device, request: ApiRequest): Uint8Array {
  switch (request.params.snapshotID) {
    case 'near_image_1.jpg':
      return photograph('near', selectedPeople(device).motor.position());
    case 'far_image_1.jpg':
      return photograph(
        'far',
        found(device.calls.farCameras()[0], 'far camera', 400).motor.position(),
      );
    case 'content_image_1.jpg':
      return photograph('content', selectedContent(device, request).motor.position());
    default:
      throw new Refusal(400, 'There is no such snapshot.');
  }
}

export const cameraRoutes: Routes = {
  'GET /rest/cameras/sourceselectable': ({ cameras }) =>
    json(cameras.near.filter((one) => one.connected && one.sourceType === 'SRC_PEOPLE').length > 1),
  // Unquoted, as a real device sends it.
  'GET /rest/cameras/contentstatus': ({ collaboration }) =>
    content('application/json', collaboration.content ? 'CONTENT_SENDING' : 'CONTENT_IDLE'),

  'GET /rest/cameras/near/all': listNear(),
  'GET /rest/cameras/near/people': listNear('SRC_PEOPLE'),
  'GET /rest/cameras/near/content': listNear('SRC_CONTENT'),
  ...readAndSteer('/rest/cameras/near/selectedpeople', selectedPeople),
  ...readAndSteer('/rest/cameras/near/selectedcontent', selectedContent),
  ...readAndSteer('/rest/cameras/near/{sourceID}', near),
  'POST /rest/cameras/near/{sourceID}/control/tracking': track(true),
  'DELETE /rest/cameras/near/{sourceID}/control/tracking': track(false),

  'POST /rest/cameras/near/position/{sourceID}'(device, request) {
    if (request.params.sourceID !== 'SELECTED_PEOPLE') {
      throw new Refusal(400, 'Only SELECTED_PEOPLE takes a position.');
    }
    const { camPosition: to, relative } = bodyOf(request, placement);
    const { motor } = selectedPeople(device);
    const { pan, tilt, zoom } = motor.position();
    // As the guide has it, against the flag's name: true sets, false adds.
    motor.goTo(relative ? to : { pan: pan + to.pan, tilt: tilt + to.tilt, zoom: zoom + to.zoom });
    return done;
  },

  'GET /rest/cameras/far/all'(device) {
    const cameras = device.calls.farCameras();
    found(cameras[0], 'far camera');
    return json(cameras.map((camera) => describe(device, camera)));
  },
  ...readAndSteer('/rest/cameras/far/selectedpeople', selectedFar),
  ...readAndSteer('/rest/cameras/far/{sourceID}', far),

  'GET /rest/cameras/snapshot/{snapshotID}'(device, request) {
    if (!device.snapshots) throw new Refusal(400, 'Remote monitoring is off.');
    return content('image/jpeg', snapshot(device, request));
  },
};
