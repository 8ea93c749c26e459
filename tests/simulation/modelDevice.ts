export const PASSWORD = '7F3A9C';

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
  'GET /rest/cameras/contentstatus': 'CONTENT_IDLE',
  'GET /rest/cameras/near/presets/all': [],
  'GET /rest/collaboration': { state: 'IDLE' },
  'GET /rest/conferences/capabilities': {},
  'GET /rest/directory/favorites': { entries: [] },
  'GET /rest/mediastats': {},
  'GET /rest/system/apps/state': [],
  'GET /rest/system/mode': { mode: 'polycall' },
};

/** What is true in the room. It has no timing: `DeviceLink` decides when a request gets here. */
export class ModelDevice {
  muted = false;
  hidden = false;
  volume = 40;
  /** Like the real one, the camera travels until a stop names the direction of its move. */
  moving: string | null = null;
  hasCamera = true;
  deviceMode = false;
  /** The addresses of the connected parties. */
  parties: string[] = [];
  password = PASSWORD;
  bootingUntil = 0;
  private session: string | undefined;
  private logins = 0;

  expireSession() {
    this.session = undefined;
  }

  reboot(ms: number) {
    this.bootingUntil = performance.now() + ms;
    this.moving = null;
    this.muted = this.hidden = false;
    this.parties = [];
    this.expireSession();
  }

  answer({ method, path, headers, body }: DeviceRequest): DeviceReply {
    if (performance.now() < this.bootingUntil) return { status: 503, body: { success: false } };
    const route = `${method} ${path.split('?')[0]}`;
    const data = typeof body === 'string' ? JSON.parse(body) : undefined;
    if (route === 'POST /rest/session') return this.logIn(data.password);
    if (headers.cookie !== `session_id=${this.session}`) return { status: 403 };
    if (route in UNCHANGING) return ok(UNCHANGING[route]);
    return this.routes[route]?.(data) ?? { status: 404 };
  }

  private logIn(password: string): DeviceReply {
    if (password !== this.password) {
      return { status: 403, body: { success: false, reason: 'SessionInvalidUserNamePassword' } };
    }
    this.session = `session-${(this.logins += 1)}`;
    return { ...ok({ success: true }), setCookie: `session_id=${this.session}` };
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
      ok({ systemName: `Studio-${PASSWORD}`, serialNumber: `8L2001${PASSWORD}` }),
    'GET /rest/cameras/near/all': () =>
      ok(this.hasCamera ? [{ cameraIndex: 1, connected: true, selected: true }] : []),
    'GET /rest/cameras/snapshot/near_image_1.jpg': () => ok(JPEG),
    'GET /rest/conferences': () => {
      const connections = this.parties.map((id) => ({ id, address: id, state: 'CONNECTED' }));
      return ok(connections.length > 0 ? [{ id: '0', connections }] : []);
    },
    'POST /rest/audio/muted': (muted) => ok(void (this.muted = muted)),
    'POST /rest/audio/volume': (volume) => ok(void (this.volume = volume)),
    'POST /rest/video/local/mute': ({ mute }) => ok(void (this.hidden = mute)),
    'POST /rest/conferences': ({ address }) => ok(void this.parties.push(address)),
    'DELETE /rest/conferences/0': () => ok(void (this.parties = [])),
    'POST /rest/cameras/near/1': ({ action, direction }) => {
      if (!this.hasCamera) return { status: 404 };
      if (action === 'moveStart') this.moving = direction;
      else if (direction === this.moving) this.moving = null;
      return ok();
    },
  };
}
