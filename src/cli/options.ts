import { InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SSH_PORT } from '../videoos/node/index.ts';

export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

export function portOption(fallback: number): Option {
  return new Option('--port <number>', 'port to listen on; 0 takes any free one')
    .argParser(wholeNumber(0, 65_535))
    .default(fallback);
}

export function sshOption(description: string): Option {
  return new Option('--ssh [port]', description)
    .preset(String(DEFAULT_SSH_PORT))
    .argParser(wholeNumber(1, 65_535));
}

export function dataDirOption(): Option {
  return new Option(
    '--data-dir <folder>',
    'where keys, fingerprints, preset names and scenes are kept',
  ).env('ROOMDECK_DATA_DIR');
}

export function publicUrlOption(): Option {
  return new Option('--public-url <url>', 'the address that links should have').argParser(
    (text) => {
      const url = URL.canParse(text) ? new URL(text) : undefined;
      if (!url || !/^https?:$/.test(url.protocol)) {
        throw new InvalidArgumentError('Give an address such as https://rooms.example.com/.');
      }
      return `${url.origin}${url.pathname.replace(/\/?$/, '/')}`;
    },
  );
}
