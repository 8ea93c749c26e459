import * as routes from '../../room/api/controlRoutes.ts';
import type { ProblemReport } from '../../room/reports.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { withoutPasscodes } from '../passcodes.ts';
import type { Room } from '../room/room.ts';
import { summarise } from './overview.ts';

function healthOf(room: Room): ProblemReport['health'] {
  const { device, inCall, noMicrophone, faults } = summarise(room, []);
  const { audio, video, content } = room.parts;
  return {
    ...{ device, inCall, noMicrophone, faults },
    muted: audio?.muted ?? null,
    volume: audio?.volume ?? null,
    videoHidden: video?.hidden ?? null,
    sharing: content?.sharing ?? null,
    displays: room.controls.state.displays,
  };
}

/** Displays, controls and problem reports. They work while the video system is off. */
export function mountControls(app: App, deps: RouteDeps): void {
  const at = { app, deps };
  const slow = { ...at, countedAs: 'controlRequests' } as const;

  mount(slow, routes.runControl, 'panel', ({ room, id }) => room.controls.press(id));

  mount(slow, routes.switchDisplay, 'panel', ({ room, id, data }) =>
    room.controls.switchDisplay(id, data.on),
  );

  mount(at, routes.reportProblem, 'panel', async ({ room, data: { kind, note = '' } }) => {
    await room.watch();
    const report = { kind, note: note.trim(), health: healthOf(room) };
    await room.reports.add(withoutPasscodes(report, room.options.joinServices));
    room.log.warn({ kind }, 'A problem was reported');
    void room.controls.rules.fire('problemReported');
  });

  mount(at, routes.clearProblem, 'admin', ({ room, id }) => room.reports.clear(id));
}
