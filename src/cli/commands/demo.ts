import { Command } from 'commander';
import type { Logger } from 'pino';
import { givenAdminPin } from '../adminPin.ts';
import { startDemoSite, type DemoOptions } from '../demoSite.ts';
import { runUntilStopped } from '../lifetime.ts';
import { createLog } from '../log.ts';
import { portOption, wholeNumber } from '../options.ts';

async function run(options: DemoOptions, log: Logger, stopped: Promise<void>): Promise<void> {
  const site = await startDemoSite(options, log);
  const pin = givenAdminPin() ? 'as in ROOMDECK_ADMIN_PIN' : site.adminPin;
  console.log(`
Roomdeck is running against a simulated device.

  Panel          ${site.url}
  Outside world  ${site.controlUrl}  (ring the room, use the remote, unplug)
  All rooms      ${site.url}${site.overviewPath}
  Admin PIN      ${pin}

Press Ctrl-C to stop.
`);
  await stopped;
  await site.close();
}

function demo(options: DemoOptions): Promise<void> {
  const log = createLog();
  return runUntilStopped(log, ['SIGHUP'], (stopped) => run(options, log, stopped));
}

export function demoCommand(): Command {
  return new Command('demo')
    .description('try the panel against a simulated device')
    .addOption(portOption(8080))
    .option('--host <address>', 'address to listen on', '127.0.0.1')
    .option('--rooms <count>', 'how many rooms to simulate', wholeNumber(1, 200), 1)
    .option('--data-dir <folder>', 'keep preset names and scenes here; by default nothing is kept')
    .action(demo);
}
