import type { DeviceReply } from './modelDevice.ts';

const NEAR = { 1: 'SRC_PEOPLE', 2: 'SRC_PEOPLE', 3: 'SRC_CONTENT', 4: 'SRC_CONTENT' };
const ROUTE = /^(GET|POST) \/rest\/cameras\/(near|far)\/(presets\/)?(\w+)$/;

const ok = (body?: unknown): DeviceReply => ({ status: 200, body });

/** Two cameras for people, two for content, and the far end's two during a call. */
export class ModelCameras {
  /** By camera, such as `near/1`. A camera travels until a stop names the direction of its move. */
  readonly moves = new Map<string, string>();
  readonly selected = { people: 1, content: 3, far: 1 };
  readonly storedPresets = [true, true, true, false];
  isConnected = true;

  /** `farName` gives nothing outside a call. */
  constructor(private readonly farName: () => string | undefined) {}

  endFarMoves() {
    for (const camera of this.moves.keys()) if (camera.startsWith('far')) this.moves.delete(camera);
  }

  /** Nothing for a route that is not about a camera or a preset. */
  answer(route: string, data): DeviceReply | undefined {
    const [, method, side, isPreset, name] = ROUTE.exec(route) ?? [];
    if (!method) return undefined;
    if (isPreset) return method === 'GET' ? this.readPresets(name) : this.usePreset(name, data);
    const listed = side === 'near' ? this.near : this.far;
    if (name === 'all') return side === 'far' && !listed[0] ? { status: 404 } : ok(listed);
    const type = name.endsWith('content') ? 'SRC_CONTENT' : 'SRC_PEOPLE';
    const ofType = listed.filter(({ sourceType }) => sourceType === type);
    if (name === 'people' || name === 'content') return ok(ofType);
    const camera = name.startsWith('selected')
      ? ofType.find(({ selected }) => selected)
      : listed.find(({ cameraIndex }) => String(cameraIndex) === name);
    if (!camera) return { status: side === 'far' ? 400 : 404 };
    if (method === 'GET') return ok(camera);

    const target = `${side}/${camera.cameraIndex}`;
    if (data.action === 'moveStart') this.moves.set(target, data.direction);
    else if (data.direction === this.moves.get(target)) this.moves.delete(target);
    return ok();
  }

  private get near() {
    const { people, content } = this.selected;
    return (this.isConnected ? [1, 2, 3, 4] : []).map((cameraIndex) => ({
      cameraIndex,
      sourceType: NEAR[cameraIndex],
      connected: true,
      selected: cameraIndex === people || cameraIndex === content,
    }));
  }

  private get far() {
    const name = this.farName();
    return (name ? [1, 2] : []).map((cameraIndex) => ({
      cameraIndex,
      name,
      sourceType: 'SRC_PEOPLE',
      connected: true,
      selected: cameraIndex === this.selected.far,
    }));
  }

  private readPresets(name: string) {
    const all = this.storedPresets.map((stored, index) => ({ index, stored }));
    return ok(name === 'all' ? all : all[name]);
  }

  private usePreset(index: string, { action }): DeviceReply {
    if (action === 'activate') return this.storedPresets[index] ? ok() : { status: 400 };
    this.storedPresets[index] = action === 'store';
    return ok();
  }
}
