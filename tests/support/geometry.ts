import type { Page } from '@playwright/test';
import type { Catalogue } from '../../src/panel/text/catalogue.ts';
import { layoutFaults, outOfReach, positions, setTextSize } from './layout.ts';
import { SIZES } from './tour.ts';

/** 100% and 200%. */
const TEXT_SIZES = [16, 32];

const named = (name: string) => `[aria-label="${name}"]`;

/** What must be whole and reachable without scrolling, by the tour's stop. */
function mainControls(t: Catalogue): Partial<Record<string, string[]>> {
  const presets = [named(t.presets.name(1, 'Wide')), named(t.presets.name(2, 'Table'))];
  const steering = [
    '.joystick',
    named(t.camera.MOVE_ZOOMIN),
    named(t.camera.MOVE_ZOOMOUT),
    ...presets,
  ];
  const keypad = `${named(t.keys.keypad)} button`;
  const dialling = [keypad, 'button[type=submit]'];
  return {
    home: [named(t.calendar.joinNamed('Design review')), ...presets],
    camera: steering,
    tracking: steering,
    'focus-video-hidden': steering,
    guest: steering,
    dial: dialling,
    'dial-failed': dialling,
    'dial-suggestions': dialling,
    'dial-link': dialling,
    'join-by-id': [...dialling, 'form input'],
    'join-failed': [...dialling, 'form input', 'form [role=alert]'],
    incoming: ['dialog button'],
    tones: [keypad],
    'room-pin': dialling,
    pairing: dialling,
  };
}

/** Returns a function that checks one stop of the tour at every size of screen and text. */
export function geometryCheck(page: Page, t: Catalogue) {
  const dock = `section${named(t.dock.label)}`;
  const firstSeen = new Map<string, string>();

  async function dockFaults(view: string) {
    const faults = await outOfReach(page, [`${dock} :is(button, input)`]);
    for (const [name, place] of Object.entries(await positions(page, dock))) {
      const key = `${view} ${name}`;
      if ((firstSeen.get(key) ?? place) !== place) faults.push(`"${name}" has moved`);
      else firstSeen.set(key, place);
    }
    return faults;
  }

  return async (stop: string, onView?: (view: string) => Promise<unknown>) => {
    const found: string[] = [];
    for (const size of [...SIZES].reverse()) {
      await page.setViewportSize(size);
      for (const px of [...TEXT_SIZES].reverse()) {
        await setTextSize(page, px);
        const view = `${size.width}x${size.height}-${px}`;
        const faults = await layoutFaults(page);
        if (px === 16) faults.push(...(await outOfReach(page, mainControls(t)[stop] ?? [])));
        if (!['idle', 'pairing'].includes(stop)) {
          faults.push(...(await dockFaults(stop === 'guest' ? `guest ${view}` : view)));
        }
        found.push(...faults.map((fault) => `${stop} at ${view}: ${fault}`));
        await onView?.(view);
      }
    }
    return found;
  };
}
