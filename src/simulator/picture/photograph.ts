import jpeg from 'jpeg-js';
import { TRAVEL_LIMIT, type Aim } from '../device/motor.ts';
import { Canvas, type View } from './canvas.ts';
import { meetingRoom, SCREEN } from './meetingRoom.ts';
import type { Shape } from './shapes.ts';

const ROOM: View = { x: 0, y: 10, width: 1760 };

/** What each kind of picture shows at rest, and its width in pixels. */
const kinds = {
  near: { site: 'near', home: ROOM, pixels: 640 },
  far: { site: 'far', home: ROOM, pixels: 640 },
  content: { site: 'near', home: SCREEN, pixels: 640 },
  preset: { site: 'near', home: ROOM, pixels: 320 },
} as const;

const KEPT_PICTURES = 48;
const pictures = new Map<string, Uint8Array>();
const drawings: Partial<Record<'near' | 'far', Shape[]>> = {};

function viewFrom(home: View, { pan, tilt, zoom }: Aim): View {
  // Fully in is four times closer; fully out is only a little wider than at rest.
  const magnification = (zoom > 0 ? 4 : 1.5) ** (zoom / TRAVEL_LIMIT);
  return {
    x: home.x + (pan / TRAVEL_LIMIT) * home.width * 0.5,
    y: home.y - (tilt / TRAVEL_LIMIT) * home.width * 0.16,
    width: home.width / magnification,
  };
}

/** A JPEG of the drawn meeting room, as a camera with this aim sees it. */
export function photograph(kind: keyof typeof kinds, aim: Aim): Uint8Array {
  const key = [kind, aim.pan, aim.tilt, aim.zoom].join();
  const picture = pictures.get(key) ?? develop(kind, aim);
  // The last used goes to the back, so a travelling camera does not push out the presets.
  pictures.delete(key);
  pictures.set(key, picture);
  const [oldest = ''] = pictures.keys();
  if (pictures.size > KEPT_PICTURES) pictures.delete(oldest);
  return picture;
}

function develop(kind: keyof typeof kinds, aim: Aim): Uint8Array {
  const { site, home, pixels } = kinds[kind];
  const canvas = new Canvas(pixels, (pixels * 9) / 16);
  canvas.draw((drawings[site] ??= meetingRoom(site)), viewFrom(home, aim));
  return jpeg.encode(canvas, 90).data;
}
