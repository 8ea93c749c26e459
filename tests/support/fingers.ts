import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page } from '@playwright/test';

export interface Point {
  x: number;
  y: number;
}

// Chromium takes a finger that has been still for less to be in motion.
const REST_MS = 150;

/** A point on an element, which reaches from -1 to 1 both ways. */
export async function pointOn(element: Locator, x = 0, y = 0): Promise<Point> {
  const box = await element.boundingBox();
  if (!box) throw new Error('The element is not on screen');
  return { x: box.x + (box.width * (1 + x)) / 2, y: box.y + (box.height * (1 + y)) / 2 };
}

/** Real touches, as the browser gets them from a screen. */
export async function fingersOn(page: Page) {
  const session = await page.context().newCDPSession(page);
  const down = new Map<number, Point>();
  const all = () => [...down].map(([id, point]) => ({ id, ...point }));

  const fingers = {
    async down(point: Point, id = 0) {
      down.set(id, point);
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: all() });
    },
    async move(point: Point, id = 0) {
      down.set(id, point);
      await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: all() });
    },
    async up(id = 0) {
      const touchPoints = all().filter((finger) => finger.id === id);
      down.delete(id);
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints });
    },
    /** Ends a swipe without a fling, which would swallow the next tap. */
    async settle() {
      await sleep(REST_MS);
      await fingers.lift();
    },
    async cancel() {
      down.clear();
      await session.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
    },
    /** Lifts whichever fingers are still down. */
    async lift() {
      for (const id of [...down.keys()]) await fingers.up(id);
    },
    async tap(point: Point) {
      await fingers.down(point);
      await fingers.up();
    },
    /** The second tap lands on whatever is there by then. */
    async doubleTap(point: Point, gapMs = 120) {
      await fingers.tap(point);
      await sleep(gapMs);
      await fingers.tap(point);
    },
  };
  return fingers;
}
