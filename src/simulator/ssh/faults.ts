/** The command line's habits. Change them at any time. */
export interface SshQuirks {
  /** `late` comes between the first command and its reply. Default `late`. */
  banner: 'first' | 'late' | 'never';
  /** Output is cut into packets of this many bytes. Default 7. */
  packetBytes: number;
  /** Sent between each command's echo and its reply. Default: none. */
  interjections: string[];
  /** Events leave this much later than their cause. Default 0. */
  eventDelayMs: number;
  /** Loses a command that comes less than 200 ms after the last one. Default false. */
  dropsHastyCommands: boolean;
}

export const defaultQuirks = (): SshQuirks => ({
  banner: 'late',
  packetBytes: 7,
  interjections: [],
  eventDelayMs: 0,
  dropsHastyCommands: false,
});

/** One way for the matching commands to go wrong. */
export type SshFault = {
  command: RegExp;
  /** How many commands it affects. Default: all, until it is removed. */
  times?: number;
} & (
  | {
      /** Not run; echoed, and answered with these lines. */
      kind: 'reply';
      lines: string[];
    }
  | {
      /** Not run; not even echoed, or the connection is dropped. */
      kind: 'hang' | 'drop';
    }
  | {
      /** Runs late, and holds up the commands behind it. */
      kind: 'delay';
      ms: number;
    }
);

export class SshFaults {
  readonly #armed = new Set<{ fault: SshFault; left: number }>();

  add(fault: SshFault): () => void {
    const armed = { fault, left: fault.times ?? Infinity };
    this.#armed.add(armed);
    return () => void this.#armed.delete(armed);
  }

  /** The oldest fault that matches. */
  take(line: string): SshFault | undefined {
    const armed = [...this.#armed].find(
      ({ fault, left }) => left > 0 && line.search(fault.command) >= 0,
    );
    if (armed) armed.left -= 1;
    return armed?.fault;
  }
}
