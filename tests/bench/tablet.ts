import type { Browser } from '@playwright/test';
import { fingersOn, type Point } from '../support/fingers.ts';
import { USABLE } from '../support/firstLoad.ts';
import { here } from './rig.ts';

export const MUTE = '[aria-label="Mute microphone"]';
export const JOYSTICK = '[aria-label="Camera joystick"]';

/** A fresh tablet: no cache, no storage. */
export async function newTablet(browser: Browser, slowdown = 1) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, hasTouch: true });
  await page.addInitScript({ path: here('pageProbe.js') });
  const session = await page.context().newCDPSession(page);
  if (slowdown > 1) await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first();

  const fingers = await fingersOn(page);

  // A timed touch does without Playwright's locators, which add listeners to every touch event.
  const pointAt = (selector: string, x = 0) =>
    page.evaluate<Point>(`bench.pointAt(${JSON.stringify(selector)}, ${x})`);

  return {
    page,
    session,
    button,
    fingers,
    pointAt,
    async open(url: string, ready = USABLE) {
      await page.goto(url);
      await pointAt(ready);
    },
    async showCamera() {
      await fingers.tap(await pointAt('nav button:nth-child(2)'));
      await pointAt(JOYSTICK);
    },
    touchedAt: (type: 'pointerdown' | 'pointerup') =>
      page.evaluate<number>(`bench.touched.${type}`),
    watchFor: (selector: string) => page.evaluate(`bench.until(${JSON.stringify(selector)})`),
    seenAt: () => page.evaluate<number>('bench.seen'),
  };
}

export type Tablet = Awaited<ReturnType<typeof newTablet>>;

/** Some builds of Chromium accept the slowdown and ignore it, which would flatter every figure. */
export async function requireSlowdown(browser: Browser) {
  async function roundsAt(slowdown: number) {
    const { page } = await newTablet(browser, slowdown);
    const count = 'for (var n = 0, end = Date.now() + 500; Date.now() < end; ) n += 1; n';
    const rounds = await page.evaluate<number>(count);
    await page.close();
    return rounds;
  }
  if ((await roundsAt(1)) < 2 * (await roundsAt(4))) {
    throw new Error('This browser cannot slow its CPU. Set CHROMIUM_PATH to a full Chromium.');
  }
}
