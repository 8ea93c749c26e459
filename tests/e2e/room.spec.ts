import { once } from 'node:events';
import { createServer } from 'node:http';
import { startProjector } from '../../src/simulator/index.ts';
import { button, expect, go, openPanel, test as base } from './fixtures.ts';

const test = base.extend({
  /** A projector, and an endpoint that fails on `/broken` and never answers `/hung`. */
  async room({ site, page }, use) {
    const projector = await startProjector({ warmUpMs: 2500, coolDownMs: 2500 });
    const paths = [];
    const server = createServer(({ url }, response) => {
      paths.push(url);
      if (url !== '/hung') response.writeHead(url === '/broken' ? 500 : 204).end();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    const web = (path) => ({ kind: 'http', method: 'POST', url: url + path, headers: {} });
    const on = { kind: 'display', id: 'projector', power: 'on', input: '31' };
    const controls = Object.entries({
      Lights: [web('/lights')],
      Present: [on, web('/broken'), web('/last')],
      ...Object.fromEntries([...'123456'].map((n) => [`Hung ${n}`, Array(6).fill(web('/hung'))])),
    }).map(([name, steps], at) => ({ id: `c${at}`, name, steps }));
    const displays = [
      { id: 'projector', name: 'Projector', host: '127.0.0.1', port: projector.port },
    ];
    const sign = { id: 'sign', name: 'Sign', steps: [{ ...web('/broken'), label: 'Door sign' }] };
    controls.splice(2, 0, sign);
    const rules = [{ when: 'sharingStarted', run: 'sign' }];
    await site.gateway.reload([{ ...site.config, controls, displays, rules }]);
    await openPanel(page, site);
    await go(page, 'Room');
    await use({ projector, paths, display: page.getByRole('region', { name: 'Projector' }) });
    server.close().closeAllConnections();
    await projector.close();
  },
});

test('a control runs once for a double tap, and says which step failed on any screen', async ({
  page,
  room,
}) => {
  await button(page, 'Lights').dblclick();
  await expect(page.getByText('Lights is done.')).toBeVisible();
  await button(page, 'Present').tap();
  await expect(room.display).toContainText('Warming up');
  await expect(button(page, 'Turn off')).toBeDisabled();
  await go(page, 'Home');
  await expect(page.getByRole('alert')).toContainText('Step 2 (web request) failed: refused.');
  expect([room.paths, room.projector.input]).toEqual([['/lights', '/broken', '/last'], '31']);
});

test("a rule's failure shows by the name of its step", async ({ page, site, room }) => {
  await expect.poll(async () => (await site.state()).content).toEqual({ sharing: false });
  site.simulator.world.shareContent('HDMI');
  await expect(page.getByRole('alert')).toContainText('Door sign failed: refused. Last run at');
  expect(room.paths).toEqual(['/broken']);
});

test('a display shows what it says itself, or unknown', async ({ page, room }) => {
  const status = room.display.getByRole('status');
  await expect(status).toHaveText('Off');
  await button(page, 'Turn on').tap();
  await expect(status).toHaveText('On');
  room.projector.errors = '010000';
  await expect(room.display).toContainText('check: lamp');
  await button(page, 'Turn off').tap();
  await expect(status).toHaveText('Cooling down…');
  await room.projector.close();
  await expect(status).toHaveText('State unknown');
  await button(page, 'Turn on').tap();
  await expect(page.getByRole('alert')).toContainText('Projector did not answer.');
});

test('controls that hang leave the browser a connection for the mute', async ({
  page,
  site,
  room,
}) => {
  for (const n of '123456') await button(page, `Hung ${n}`).tap();
  await expect(page.getByRole('alert')).toContainText('Wait until');
  await button(page, 'Mute microphone').tap();
  await expect(button(page, 'Mute microphone')).toHaveAttribute('aria-pressed', 'true');
  expect(site.simulator.inspect().muted).toBe(true);
  await expect(button(page, 'Hung 1')).toHaveAttribute('aria-busy', 'true');
  expect(room.paths).toContain('/hung');
});

test('two taps report a problem, which staff see and clear', async ({
  panel,
  site,
  anotherPage,
}) => {
  await expect(button(panel, 'Room')).toHaveCount(0);
  await button(panel, 'Report a problem').tap();
  await button(panel, 'Sound').tap();
  await expect(panel.getByText('Your report is with the AV team.')).toBeVisible();

  const note = '<img src=x onerror=alert(1)> no picture';
  await button(panel, 'Report a problem').tap();
  await button(panel, 'Add a note first').tap();
  await panel.getByRole('textbox', { name: 'Note' }).fill(note);
  await button(panel, 'Done').tap();
  await button(panel, 'Picture').tap();

  const desk = await anotherPage();
  await desk.goto(`${site.url}overview/#key=${site.adminKey}`);
  const reports = desk.getByRole('article');
  await expect(reports).toContainText([note, /Boardroom · Sound.*Online · Microphone on/]);
  await expect(desk.getByRole('radio', { name: 'Need attention (1)' })).toBeVisible();
  await reports.first().getByRole('button', { name: 'Clear' }).click();
  await expect(reports).toContainText(['Sound']);
  await expect(reports).toHaveCount(1);
});
