import { createActor, type Actor } from 'xstate';
import { openDeviceSession, type DeviceSession } from '../../videoos/node/deviceSession.ts';
import { CONNECTIONS, DeviceQueue } from '../device/deviceQueue.ts';
import type { RoomConfig } from '../room/config.ts';
import type { RoomDeps } from '../room/room.ts';
import { cameraRecoveryMachine } from './cameraRecoveryMachine.ts';
import type { OpenMove } from './stopAll.ts';

// Its address may be out of use for good.
const GIVE_UP_MS = 3_600_000;

/** A device that no room serves any more, kept only until its cameras have been stopped. */
export class RetiredDevice {
  private readonly session: DeviceSession;
  private readonly queue: DeviceQueue;
  private readonly recovery: Actor<typeof cameraRecoveryMachine>;
  private readonly limit: NodeJS.Timeout;

  constructor(
    config: RoomConfig,
    private readonly moves: OpenMove[],
    { folder, log: siteLog, newConnection }: RoomDeps,
  ) {
    const log = siteLog.child({ room: config.id });
    const tls = folder.tlsOf(config, (error) => log.error(error.message));
    this.session = openDeviceSession({ ...config, tls }, CONNECTIONS, newConnection);
    const { label } = this.session.address;
    const queue = (this.queue = new DeviceQueue({
      channels: this.session.channels,
      timeScale: 1,
      isSteering: () => false,
      onLeave: () => {},
      onSettled: () => {},
    }));
    this.limit = setTimeout(() => {
      log.error(`Gave up stopping the cameras of ${label}. Check them, or add its room again.`);
      void this.close();
    }, GIVE_UP_MS).unref();
    const input = { queue, isStill: () => true, mayBeInCall: () => true, openMoves: () => moves };
    this.recovery = createActor(cameraRecoveryMachine, { input });
    this.recovery.subscribe(({ status }) => {
      if (status !== 'done') return;
      log.info(`The cameras of ${label} are still`);
      void this.close();
    });
    log.warn(`No room has ${label} any more, but the gateway goes on stopping its cameras.`);
    this.recovery.start();
  }

  get openMoves(): OpenMove[] {
    return this.recovery.getSnapshot().matches('done') ? [] : this.moves;
  }

  /** Ends the stops, and logs out. */
  close(): Promise<void> {
    clearTimeout(this.limit);
    this.recovery.stop();
    this.queue.close();
    return this.session.close();
  }
}
