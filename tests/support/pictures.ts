// Regenerates the pictures in the docs. With a folder as its argument, it saves every screen there
// instead, at each size and in both themes: `npm run docs:pictures -- FOLDER [LANGUAGE]`.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';
import { layoutFaults } from './layout.ts';
import { startSite } from './site.ts';
import { SIZES, tour } from './tour.ts';

const IN_DOCS = ['home', 'camera', 'call', 'dial'];

const [folder, language = 'en'] = process.argv.slice(2);
const { presenter } = await import(`../../src/panel/text/${language}/presenter.ts`);
const site = await startSite();
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({
    viewport: SIZES[0],
    hasTouch: true,
    locale: language === 'en' ? 'en-GB' : language,
    colorScheme: 'dark',
  });
  for await (const stop of tour(page, site, presenter, language)) {
    if (!folder) {
      if (IN_DOCS.includes(stop)) await page.screenshot({ path: `docs/pictures/${stop}.png` });
      continue;
    }
    for (const size of [...SIZES].reverse()) {
      await page.setViewportSize(size);
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.evaluate(`document.documentElement.dataset.theme = '${colorScheme}'`);
        await page.screenshot({ path: `${folder}/${size.width}-${colorScheme}-${stop}.png` });
      }
      for (const fault of await layoutFaults(page))
        console.log(`${stop} at ${size.width}: ${fault}`);
    }
  }
} finally {
  await browser.close();
  await site.close();
}
