// Regenerates the pictures in the docs. With a folder as its argument, it saves every screen there
// instead, at each size of screen and text: `npm run docs:pictures -- FOLDER [LANGUAGE] [light]`.
import { chromium } from '@playwright/test';
import { launchOptions } from './chromium.ts';
import { geometryCheck } from './geometry.ts';
import { startSite } from './site.ts';
import { SIZES, tour } from './tour.ts';

const IN_DOCS = ['home', 'camera', 'call', 'dial', 'dial-link', 'join-by-id'];

const [folder, language = 'en', theme] = process.argv.slice(2);
const { presenter } = await import(`../../src/panel/text/${language}/presenter.ts`);
const site = await startSite();
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage({
    viewport: SIZES[0],
    hasTouch: true,
    locale: language === 'en' ? 'en-GB' : language,
    colorScheme: theme === 'light' ? 'light' : 'dark',
  });
  const check = geometryCheck(page, presenter);
  for await (const stop of tour(page, site, presenter, language)) {
    if (!folder) {
      if (IN_DOCS.includes(stop)) await page.screenshot({ path: `docs/pictures/${stop}.png` });
      continue;
    }
    const save = (view: string) => page.screenshot({ path: `${folder}/${view}-${stop}.png` });
    for (const fault of await check(stop, save)) console.log(fault);
  }
} finally {
  await browser.close();
  await site.close();
}
