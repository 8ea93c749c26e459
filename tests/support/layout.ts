import type { Page } from '@playwright/test';

/** What is too small to touch or read, or runs out of its box, on the page as it is now. */
export function layoutFaults(page: Page) {
  return page.evaluate(() => {
    const faults = new Set<string>();
    const top = [...document.querySelectorAll('dialog[open]')].pop() ?? document.body;

    for (const element of top.querySelectorAll<HTMLElement>('*')) {
      const { offsetWidth: width, offsetHeight: height } = element;
      if (!width || element.closest('.unseen')) continue;
      const name = `${element.tagName} "${(element.ariaLabel ?? element.textContent).trim().slice(0, 30)}"`;
      const style = getComputedStyle(element);
      if (element.matches('button, input, a') && Math.min(width, height) < 48) {
        faults.add(`${name} is ${width} by ${height}`);
      }
      const hasText = [...element.childNodes].some(
        (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
      );
      if (hasText && parseFloat(style.fontSize) < 14) faults.add(`${name} is tiny`);
      // Text from users is cut short on purpose, and the preset strip scrolls sideways.
      if (element.matches('.one-line, .two-lines, .strip, input') || style.display === 'inline') {
        continue;
      }
      if (element.scrollWidth > element.clientWidth + 1) faults.add(`${name} is too wide`);
      if (style.overflowY === 'visible' && element.scrollHeight > element.clientHeight + 4) {
        faults.add(`${name} is too tall`);
      }
    }
    return [...faults];
  });
}
