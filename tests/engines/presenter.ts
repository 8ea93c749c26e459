import { expect } from '@playwright/test';
import type { Browser } from './webdriver.ts';

/** Runs in the page. Finds an enabled control by its name, if a finger could reach its middle. */
function locate(name: string) {
  const controls = [...document.querySelectorAll('button, [role=group]')];
  for (const control of controls) {
    const label = control.getAttribute('aria-label') ?? control.textContent.trim();
    if (!new RegExp(`^${name}($|:)`).test(label)) continue;
    if (control.matches(':disabled, [aria-disabled=true]')) continue;
    const { x, y, width, height } = control.getBoundingClientRect();
    const middle = { x: x + width / 2, y: y + height / 2, width };
    if (control.contains(document.elementFromPoint(middle.x, middle.y))) return middle;
  }
  return null;
}

/** What someone at the panel does and sees, with real pointer input. */
export function presenterAt(browser: Browser) {
  const act = (...actions: object[]) =>
    browser.perform([
      { type: 'pointer', id: 'finger', parameters: { pointerType: browser.pointerType }, actions },
    ]);

  /** Waits until the control is there and has stopped moving. `across` runs from -1 to 1. */
  async function moveTo(name: string, across = 0) {
    let [last, now] = ['', ''];
    await expect(async () => {
      [last, now] = [
        now,
        await browser.evaluate(`JSON.stringify((${locate})(${JSON.stringify(name)}))`),
      ];
      expect(now, `The control "${name}"`).not.toBe('null');
      expect(now).toBe(last);
    }).toPass({ intervals: [100], timeout: 20_000 });
    const { x, y, width } = JSON.parse(now);
    return { type: 'pointerMove', x: Math.round(x + (across * width) / 2), y: Math.round(y) };
  }

  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  return {
    hold: async (name: string, across: number) => act(await moveTo(name, across), down),
    release: () => act(up),
    async tap(...names: string[]) {
      for (const name of names) await act(await moveTo(name), down, up);
    },
    sees: () => expect.poll(() => browser.evaluate('document.body.innerText'), { timeout: 20_000 }),
  };
}
