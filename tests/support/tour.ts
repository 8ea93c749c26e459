import { expect, type Page } from '@playwright/test';
import type { Catalogue } from '../../src/panel/text/catalogue.ts';
import type { Site } from './site.ts';

export const SIZES = [
  { width: 1280, height: 800 },
  { width: 1024, height: 600 },
  { width: 1024, height: 768 },
  { width: 1920, height: 1200 },
  { width: 800, height: 1280 },
  { width: 768, height: 1024 },
  { width: 800, height: 480 },
  { width: 844, height: 390 },
  { width: 390, height: 844 },
] as const;

const LONG = `<b>Q3</b> 🎉 مراجعة الميزانية ${'Donaudampfschifffahrt'.repeat(13)}`;

/** Gives the room preset names and scenes, and lets the tablet choose the theme. */
async function furnish(site: Site, language: string) {
  for (const [index, name] of ['Wide', 'Table', 'Lectern', 'Whiteboard'].entries()) {
    await site.ask('PUT', `/presets/${index}/name`, { name });
  }
  await expect.poll(async () => (await site.state()).audio).not.toBeNull();
  await site.ask('POST', '/scenes', { name: 'Lecture', preset: 2 });
  await site.ask('POST', '/scenes', { name: 'Round table', preset: 1 });
  await site.ask('PUT', '/options', { theme: 'auto', language }, site.adminKey);
}

/** Walks through every screen, dialog and state that a presenter can meet, and pauses at each. */
export async function* tour(page: Page, site: Site, t: Catalogue, language = 'en') {
  const { world } = site.simulator;
  const { dialling: d } = await import(`../../src/panel/text/${language}/dialling.ts`);
  const button = (name: string) => page.getByRole('button', { name, exact: true }).last();
  const tap = (name: string) => button(name).tap();
  const see = (text: string) => expect(page.getByText(text).first()).toBeVisible();
  const dialog = (name: string) => expect(page.getByRole('dialog', { name })).toBeVisible();
  const close = () => tap(t.common.close);

  await furnish(site, language);
  await page.clock.install();
  await page.goto(`${site.url}rooms/main/#key=${site.key}`);
  await expect(page.locator('header time')).toContainText('10:42');
  await see('Design review');
  await see('Lisbon office');
  await expect(page.locator('main img')).toHaveCount(4);
  yield 'home';

  await tap(t.scenes.edit);
  await dialog(t.scenes.title);
  yield 'scenes';
  await tap(t.scenes.add);
  yield 'new-scene';
  await close();

  await tap(t.screens.camera);
  await expect(page.getByAltText(t.camera.picture)).toBeVisible();
  yield 'camera';
  const tracking = page.getByRole('radiogroup', { name: t.camera.tracking });
  await tracking.getByRole('radio', { name: t.camera.on }).tap();
  await see(t.camera.trackingOn);
  yield 'tracking';
  await tracking.getByRole('radio', { name: t.camera.off }).tap();
  await page.getByRole('radio', { name: 'Presenter' }).tap();
  await tap(t.video.action);
  await see(t.camera.pictureOff);
  yield 'focus-video-hidden';
  await tap(t.video.action);
  await tap(t.common.edit);
  await tap(t.presets.name(3, 'Lectern'));
  await dialog('Lectern');
  yield 'preset-menu';
  await tap(t.presets.rename);
  yield 'preset-name';
  await close();

  await tap(t.screens.contacts);
  await page.getByRole('searchbox').tap();
  await page.getByRole('searchbox').fill('lis');
  await see('Lisbon office');
  yield 'contacts';
  await page.getByRole('button', { name: 'Lisbon office' }).first().tap();
  await see(t.contacts.kinds.sip);
  yield 'contact';
  await close();
  await page.getByRole('radio', { name: t.contacts.recent }).tap();
  await see(t.contacts.outgoing);
  yield 'recent';

  await tap(t.screens.home);
  await tap(t.call.joinById);
  await page.getByRole('textbox', { name: d.meetingId }).fill('812 3456 7890');
  await page.getByRole('textbox', { name: d.passcode }).fill('004217');
  yield 'join-by-id';
  await page.getByRole('radio', { name: 'Webex' }).tap();
  await page.getByRole('textbox', { name: d.meetingId }).fill('unknown');
  await tap(d.joinMeeting);
  await see(t.call.connector);
  yield 'join-failed';

  await tap(t.screens.dial);
  const address = page.getByRole('textbox', { name: t.dial.address });
  await address.fill('+1 555 010 0199');
  yield 'dial';
  await address.fill('li');
  await see('Lisbon office');
  yield 'dial-suggestions';
  await address.fill('https://example.zoom.us/j/81234567890?pwd=c2VjcmV0');
  await see('81234567890@zoomcrc.com');
  yield 'dial-link';
  await address.fill('https://meet.google.com/abc-defg-hij');
  await see(d.noAddress);
  yield 'dial-no-address';
  await address.fill('busy@example.com');
  await tap(t.dial.call);
  await see(t.call.causes.busy);
  yield 'dial-failed';

  world.ring();
  await see(t.call.answer);
  yield 'incoming';
  await tap(t.call.answer);
  await expect(button(t.call.hangUp)).toBeVisible();
  await tap(t.microphone.action);
  await see(t.quality.good);
  await page.getByRole('button', { name: t.common.dismiss }).tap();
  yield 'call';
  await tap(t.call.tones);
  yield 'tones';
  await close();
  await tap(t.quality.title);
  await see(t.quality.jitter);
  yield 'quality';
  await close();

  for (const to of ['tokyo@example.com', `${'long'.repeat(60)}@example.com`]) {
    await site.ask('POST', '/rest/conferences', { address: to });
  }
  world.farEnd({ muted: true, encrypted: false, packetLoss: { videoRx: 9 } });
  world.setMicrophones(0);
  world.lockMute(true);
  world.shareContent('HDMI');
  await see(t.quality.theirVideo);
  await see('HDMI');
  yield 'call-troubled';
  world.farEndHangsUp();
  world.setMicrophones(1);
  world.lockMute(false);

  world.startCollaboration();
  const now = Math.floor(site.simulator.inspect().time / 1000);
  world.setMeetings([
    { subject: LONG, organizer: LONG, startTime: now - 600, duration: 3600 },
    { subject: LONG, startTime: now - 9 * 3600, duration: 86_400 },
  ]);
  await see('Donau');
  await see(t.sharing.saveContent);
  yield 'sharing-long-title';
  await tap(t.sharing.end);
  yield 'end-session';
  await close();
  await tap(t.sharing.saveContent);
  yield 'room-pin';
  await close();
  await site.ask('POST', '/rest/collaboration', { action: 'END' });
  world.shareContent(null);

  await tap(t.guest.invite);
  await see(t.guest.scan);
  const guestLink = await page.getByText('#key=').innerText();
  yield 'invite-guest';
  await close();

  world.setMeetings([]);
  await tap(t.sharing.laptop);
  await see(t.sharing.takenOver.laptop);
  await see(t.calendar.free);
  yield 'laptop';
  await tap(t.sharing.laptop);

  world.setMeetings([{ subject: 'Design review', startTime: now + 1080 }]);
  await see('Design review');
  await see(t.status.ready);
  await expect(async () => {
    await page.clock.fastForward('03:01');
    await expect(page.getByText(t.idle.wake)).toBeVisible({ timeout: 1500 });
  }).toPass();
  yield 'idle';

  await world.unplug();
  await see(t.link.unreachable);
  yield 'device-offline';
  await world.plugIn();

  // With its own key, the browser would be a panel again once the guest's has ended.
  await page.evaluate(() => [localStorage, sessionStorage].forEach((keys) => keys.clear()));
  await page.goto('about:blank');
  await page.goto(guestLink);
  await see(t.status.guest);
  await see('Lectern');
  yield 'guest';

  await site.ask('DELETE', '/guests');
  await see(t.pairing.title);
  yield 'pairing';
}
