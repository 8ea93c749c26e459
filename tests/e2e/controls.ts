// The panel's controls, by the accessible names that scripts rely on.
import type { Page } from '@playwright/test';
import { pointOn } from '../support/fingers.ts';
import type { Site } from '../support/site.ts';
import { button, expect, go } from './fixtures.ts';

export const joystick = (page: Page) => page.getByRole('group', { name: 'Camera joystick' });
export const slider = (page: Page) => page.getByRole('slider', { name: 'Volume', exact: true });
export const mute = (page: Page) => button(page, 'Mute microphone');
export const address = (page: Page) => page.getByRole('textbox', { name: 'Number or address' });
export const search = (page: Page) => page.getByRole('searchbox', { name: 'Search contacts' });
export const dialog = (page: Page) => page.getByRole('dialog');
export const text = (page: Page, words: string) => page.getByText(words, { exact: true });
export const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });

export const alert = (page: Page, words: string | RegExp) =>
  page.getByRole('alert').filter({ hasText: words });

/** Opens Camera, and returns where a finger steers each way. Given the site, with no snapshots. */
export async function openJoystick(page: Page, site?: Site) {
  // Drawing them blocks the process that the gateway shares, and a lease could lapse meanwhile.
  site?.simulator.world.setSnapshots(false);
  await go(page, 'Camera');
  // The presets move the joystick when they arrive.
  await expect(button(page, /^Preset 4(:|$)/).locator('img')).toBeVisible();
  await expect(joystick(page)).toHaveAttribute('aria-disabled', 'false');
  const at = (x: number, y: number) => pointOn(joystick(page), x, y);
  const [left, right, up, down] = [at(-0.7, 0), at(0.7, 0), at(0, -0.7), at(0, 0.7)];
  return { at, left: await left, right: await right, up: await up, down: await down };
}

export async function dial(page: Page, typed: string) {
  await go(page, 'Dial');
  await address(page).fill(typed);
  await button(page, 'Call').tap();
}

/** Presses the built-in keys. */
export async function tapKeys(page: Page, group: 'Keypad' | 'Keyboard', keys: string) {
  for (const name of keys) {
    await page.getByRole('group', { name: group }).getByRole('button', { name, exact: true }).tap();
  }
}

/** A headless page is always visible, so this says what a tablet's browser would. */
export function setVisibility(page: Page, value: DocumentVisibilityState) {
  return page.evaluate((value) => {
    Object.defineProperty(document, 'visibilityState', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
  }, value);
}

/** Notes each value that an attribute takes from now on, however briefly. */
export async function record(control: ReturnType<Page['locator']>, attribute: string) {
  const seen = await control.evaluateHandle((element, name) => {
    const values = [element.getAttribute(name)];
    new MutationObserver(() => values.push(element.getAttribute(name))).observe(element, {
      attributeFilter: [name],
    });
    return values;
  }, attribute);
  return () => seen.jsonValue();
}
