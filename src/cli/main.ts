#!/usr/bin/env node
import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { ListenError } from '../gateway/http/listen.ts';
import { StorageError } from '../gateway/storage/storedFile.ts';
import { printable } from '../room/printable.ts';
import { VideoOsError } from '../videoos/index.ts';
import { checkCommand } from './commands/check.ts';
import { contactsCommand } from './commands/contacts.ts';
import { demoCommand } from './commands/demo.ts';
import { doctorCommand } from './commands/doctor.ts';
import { pairCommand } from './commands/pair.ts';
import { panelsCommand } from './commands/panels.ts';
import { serveCommand } from './commands/serve.ts';
import { simulateCommand } from './commands/simulate.ts';
import { trustCommand } from './commands/trust.ts';
import { UsageError } from './usageError.ts';

const program = new Command('roomdeck').description(manifest.description).version(manifest.version);
for (const command of [
  demoCommand,
  serveCommand,
  checkCommand,
  pairCommand,
  panelsCommand,
  trustCommand,
  doctorCommand,
  contactsCommand,
  simulateCommand,
]) {
  program.addCommand(command());
}

// A reader such as `head` may leave early, and a gateway must outlive its terminal.
process.stdout.on('error', () => {});

try {
  await program.parseAsync();
} catch (error) {
  const explained = [UsageError, ListenError, StorageError, VideoOsError];
  if (!explained.some((kind) => error instanceof kind)) throw error;
  // The message may hold text from the device.
  const { message } = error as Error;
  console.error(error instanceof VideoOsError ? printable(message, 500) : message);
  process.exitCode = 1;
}
