import { ModelCameras } from './modelCameras.ts';

export const PASSWORD = '7F3A9C';
export const PASSCODE = '86420975';

export interface DeviceRequest {
  method: string;
  path: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
}

export interface DeviceReply {
  status: number;
  body?: unknown;
  setCookie?: string;
}

const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 0xd9);
const ok = (body?: unknown): DeviceReply => ({ status: 200, body });

/** The other routes that the gateway polls. */
const UNCHANGING = {
  'GET /rest/calendar': { status: 'established' },
  'GET /rest/calendar/meetings': [],
  'GET /rest/collaboration': { state: 'IDLE' },
  'GET /rest/conferences/capabilities': {},
  'GET /rest/directory/favorites': { entries: [] },
  'GET /rest/mediastats': {},
  'GET /rest/system/apps/state': [],
  'GET /rest/system/mode': { mode: 'polycall' },
};

export const connectionIdOf = (address: string) => address.replace(PASSCODE, '').replace(/\W/g, '');

/** What is true in the room. It has no timing: the links decide when a request gets here. */
export class ModelDevice {
  muted = false;
  hidden = false;
  volume = 40;
  deviceMode = false;
  asleep = false;
  /** The input that is shared. */
  sharing: number | null = null;
  framing = 'off';
  selfView = 'auto';
  autoAnswer = 'no';
  /** The addresses of the connected parties. */
  parties: string[] = [];
  readonly cameras = new ModelCameras(() => this.parties[0]);
  password = PASSWORD;
  bootingUntil = 0;
  private readonly callLog: string[] = [];
  private readonly cookies = new Set<string>();
  private logins = 0;

  /** One of the cameras that move, if any does. */
  get moving(): string | undefined {
    return this.cameras.moves.keys().next().value;
  }

  get isBooting() {
    return performance.now() < this.bootingUntil;
  }

  connect(address: string) {
    this.asleep = false;
    this.parties.push(address);
    this.callLog.push(address);
  }

  hangUp() {
    this.parties = [];
    this.cameras.endFarMoves();
  }

  /** A call keeps the device awake. */
  sleep() {
    if (this.parties.length > 0) return;
    this.asleep = true;
    this.cameras.moves.clear();
  }

  expireSession() {
    this.cookies.clear();
  }

  reboot(ms: number) {
    this.bootingUntil = performance.now() + ms;
    this.cameras.moves.clear();
    this.muted = this.hidden = this.deviceMode = this.asleep = false;
    this.sharing = null;
    this.hangUp();
    this.expireSession();
  }

  /** With `ignores`, it says "done" to a write and does nothing. */
  answer({ method, path, headers, body }: DeviceRequest, ignores = false): DeviceReply {
    if (this.isBooting) return { status: 503, body: { success: false } };
    const route = `${method} ${path.split('?')[0]}`;
    const data = typeof body === 'string' ? JSON.parse(body) : undefined;
    if (route === 'POST /rest/session') return this.logIn(data.password);
    if (!this.cookies.has(headers.cookie)) return { status: 403 };
    if (route === 'DELETE /rest/session') return ok(void this.cookies.delete(headers.cookie));
    if (ignores) return ok();
    if (route in UNCHANGING) return ok(UNCHANGING[route]);
    if (data?.action === 'moveStart') this.asleep = false;
    return this.routes[route]?.(data) ?? this.cameras.answer(route, data) ?? { status: 404 };
  }

  private logIn(password: string): DeviceReply {
    if (password !== this.password) {
      return { status: 403, body: { success: false, reason: 'SessionInvalidUserNamePassword' } };
    }
    const setCookie = `session_id=session-${(this.logins += 1)}`;
    this.cookies.add(setCookie);
    return { ...ok({ success: true }), setCookie };
  }

  /** A device names a party after its address. */
  private get conference() {
    const connections = this.parties.map((address) => ({
      id: connectionIdOf(address),
      address,
      state: 'CONNECTED',
    }));
    const terminals = connections.map(({ id, address }) => ({
      id,
      address,
      name: address,
      parentConnectionId: id,
    }));
    return { id: '0', connections, terminals };
  }

  private readonly routes: Record<string, (data) => DeviceReply> = {
    'GET /rest/audio': () => ok({ muted: this.muted, volume: this.volume }),
    'GET /rest/audio/muted': () => ok(this.muted),
    'GET /rest/audio/volume': () => ok(this.volume),
    'GET /rest/video/local/mute': () => ok({ result: this.hidden }),
    'GET /rest/system/mode/device': () => ok({ result: this.deviceMode }),
    'GET /rest/system/time/local': () => ok({ time: new Date().toISOString() }),
    // A factory password is the end of the serial number, which a default name repeats.
    'GET /rest/system': () =>
      ok({
        systemName: `Studio-${PASSWORD}`,
        serialNumber: `8L2001${PASSWORD}`,
        state: this.asleep ? 'ASLEEP' : 'READY',
      }),
    'GET /rest/cameras/contentstatus': () => ok(this.sharing ? 'CONTENT_SENDING' : 'CONTENT_IDLE'),
    'GET /rest/cameras/snapshot/near_image_1.jpg': () => ok(JPEG),
    'GET /rest/calllog/entries': () =>
      ok(this.callLog.map((address) => ({ address, name: address }))),
    'GET /rest/conferences': () => ok(this.parties.length > 0 ? [this.conference] : []),
    'GET /rest/conferences/0': () => ok(this.conference),
    'GET /rest/conferences/0/connections': () => ok(this.conference.connections),
    'GET /rest/conferences/0/terminals': () => ok(this.conference.terminals),
    'POST /rest/audio/muted': (muted) => ok(void (this.muted = muted)),
    'POST /rest/audio/volume': (volume) => ok(void (this.volume = volume)),
    'POST /rest/video/local/mute': ({ mute }) => ok(void (this.hidden = mute)),
    'POST /rest/conferences': ({ address }) => ok(this.connect(address)),
    'DELETE /rest/conferences/0': () => ok(this.hangUp()),
  };
}
