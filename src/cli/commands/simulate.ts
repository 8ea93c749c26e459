import { Command, Option } from 'commander';
import { explainListenFailure } from '../../gateway/http/listen.ts';
import { startControlPage, startSimulator, type Firmware } from '../../simulator/index.ts';
import { stopRequested } from '../lifetime.ts';
import { portOption } from '../options.ts';

async function simulate({ port, firmware }: { port: number; firmware: Firmware }): Promise<void> {
  const stopped = stopRequested();
  const simulator = await startSimulator({ port, firmware }).catch((error: unknown) => {
    throw explainListenFailure(error, '127.0.0.1', port);
  });
  const control = await startControlPage([simulator]);
  console.log(`
Simulating a VideoOS ${firmware} device.

  Device         ${simulator.url}  (user admin, password admin)
  Outside world  ${control.url}

Press Ctrl-C to stop.
`);
  await stopped;
  await Promise.all([control.close(), simulator.close()]);
}

export function simulateCommand(): Command {
  return new Command('simulate')
    .description('run the simulated device alone, on loopback')
    .addOption(portOption(8443))
    .addOption(
      new Option('--firmware <version>', 'which login to use')
        .choices(['3.8', '4.6'])
        .default('4.6'),
    )
    .action(simulate);
}
