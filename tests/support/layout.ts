import type { Page } from '@playwright/test';

/** Sets the system's text size, whose default is 16 px. */
export async function setTextSize(page: Page, px: number) {
  await page.evaluate((size) => {
    // What theme.css makes of the browser's own setting, which needs a reload to change.
    document.documentElement.style.fontSize = `max(${size}px, min(1.25vw, 2vh))`;
  }, px);
}

/** What is too small, overlaps, or runs out of its box, on the page as it is now. */
export function layoutFaults(page: Page) {
  return page.evaluate(() => {
    const faults = new Set<string>();
    const controls: { element: HTMLElement; name: string; box: DOMRect }[] = [];

    for (const element of (
      document.querySelector(':modal') ?? document.body
    ).querySelectorAll<HTMLElement>('*')) {
      const { offsetWidth: width, offsetHeight: height } = element;
      const style = getComputedStyle(element);
      if (!width || element.closest('.unseen, [inert]') || style.clipPath !== 'none') continue;
      const name = `${element.tagName} "${(element.ariaLabel ?? element.textContent).trim().slice(0, 30)}"`;
      if (element.matches('button, input, select, a, .joystick')) {
        if (Math.min(width, height) < 48) faults.add(`${name} is ${width} by ${height}`);
        controls.push({ element, name, box: element.getBoundingClientRect() });
      }
      const hasText = [...element.childNodes].some(
        (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
      );
      if (hasText && parseFloat(style.fontSize) < 14) faults.add(`${name} is tiny`);
      // Text from users is cut short on purpose, and strips scroll sideways.
      if (element.matches('.one-line, .two-lines, .strip, input') || style.display === 'inline') {
        continue;
      }
      if (element.scrollWidth > element.clientWidth + 1) faults.add(`${name} is too wide`);
      // A long notice hangs out of the header, since it must not push the screen down.
      if (element.matches('header')) continue;
      if (style.overflowY === 'visible' && element.scrollHeight > element.clientHeight + 4) {
        faults.add(`${name} is too tall`);
      }
    }

    // Only the part of a control that is not scrolled out of sight can be touched.
    const areas = controls.map(({ element, name, box: { left, top, right, bottom } }) => {
      for (let around = element.parentElement; around; around = around.parentElement) {
        if (getComputedStyle(around).overflow === 'visible') continue;
        const clip = around.getBoundingClientRect();
        [left, top] = [Math.max(left, clip.left), Math.max(top, clip.top)];
        [right, bottom] = [Math.min(right, clip.right), Math.min(bottom, clip.bottom)];
      }
      return { element, name, left, top, right, bottom };
    });
    for (const [at, a] of areas.entries()) {
      for (const b of areas.slice(at + 1)) {
        const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
        const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
        if (across > 1 && down > 1 && !a.element.contains(b.element)) {
          faults.add(`${a.name} overlaps ${b.name}`);
        }
      }
    }
    return [...faults];
  });
}

/** Which of the elements that match are cut off, covered, or need scrolling. */
export function outOfReach(page: Page, selectors: string[]) {
  return page.evaluate((all) => {
    // The panel ignores touches for a moment after a dialog closes or a call changes the screen.
    // That is no fault of the layout, so it is switched off while measuring.
    const unshielded = new CSSStyleSheet();
    unshielded.replaceSync('main, .shielded { pointer-events: auto !important }');
    document.adoptedStyleSheets.push(unshielded);

    const faults: string[] = [];
    for (const selector of all) {
      const elements = [...document.querySelectorAll<HTMLElement>(selector)];
      if (elements.length === 0) faults.push(`${selector} is missing`);
      for (const element of elements) {
        const { x, y, width, height } = element.getBoundingClientRect();
        // The middle of each edge, since corners are round.
        const edges = [
          [x + 2, y + height / 2],
          [x + width - 2, y + height / 2],
          [x + width / 2, y + 2],
          [x + width / 2, y + height - 2],
        ];
        if (edges.every(([left, top]) => element.contains(document.elementFromPoint(left, top))))
          continue;
        faults.push(`"${(element.ariaLabel ?? element.textContent).trim()}" is out of reach`);
      }
    }
    document.adoptedStyleSheets.pop();
    return faults;
  }, selectors);
}

/** Where each control is, by its name. */
export function positions(page: Page, within: string): Promise<Record<string, string>> {
  return page
    .locator(within)
    .locator('button, input, .joystick')
    .evaluateAll((controls) =>
      Object.fromEntries(
        controls.map((control) => {
          const { x, y, width, height } = control.getBoundingClientRect();
          return [
            (control.ariaLabel ?? control.textContent).trim(),
            [x, y, width, height].map(Math.round).join(' '),
          ];
        }),
      ),
    );
}
