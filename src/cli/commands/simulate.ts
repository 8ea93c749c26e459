import { Command, Option } from 'commander';
import { explainListenFailure } from '../../gateway/http/listen.ts';
import { startControlPage, startSimulator, type Firmware } from '../../simulator/index.ts';
import { stopRequested } from '../lifetime.ts';
import { portOption, wholeNumber } from '../options.ts';

interface SimulateOptions {
  port: number;
  firmware: Firmware;
  serialMs: number;
  sshPort?: number;
}

async function simulate(options: SimulateOptions): Promise<void> {
  const stopped = stopRequested();
  const simulator = await startSimulator(options).catch((error: { port?: number }) => {
    const isSsh = error.port !== options.port;
    throw explainListenFailure(
      error,
      '127.0.0.1',
      error.port ?? 0,
      isSsh ? '--ssh-port' : '--port',
    );
  });
  const ssh = simulator.ssh
    ? `\n  Command line   ssh -p ${simulator.ssh.port} admin@127.0.0.1`
    : '';
  const control = await startControlPage([simulator]);
  console.log(`
Simulating a VideoOS ${options.firmware} device.

  Device         ${simulator.url}  (user admin, password admin)${ssh}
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
    .option(
      '--serial-ms <ms>',
      'serve one request at a time, each in this long',
      wholeNumber(0, 60_000),
      0,
    )
    .option(
      '--ssh-port <number>',
      'also serve the command line over SSH; 0 takes any free port',
      wholeNumber(0, 65_535),
    )
    .action(simulate);
}
