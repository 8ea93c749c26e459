// Only the system's resolver knows hosts files, search domains and `.local` names. Node runs just two
// of its lookups at a time and cannot cancel one, so two dead names would hold up all the others.
import { spawn, type ChildProcess } from 'node:child_process';
import dns, { type LookupAddress } from 'node:dns';

export type Resolver = (name: string) => Promise<LookupAddress[]>;

const MAX_IN_PROCESS = 2;
const MAX_IN_HELPER = 64;
const HELPER_IDLE_MS = 60_000;

// As Node's own sockets ask.
const OPTIONS = { all: true, hints: process.platform === 'win32' ? 0 : dns.ADDRCONFIG } as const;

// Only what can affect a lookup: other variables may hold passwords.
const HELPER_VARIABLES = /^(RES_OPTIONS|LOCALDOMAIN|HOSTALIASES|NODE_OPTIONS|SystemRoot|LD_\w+)$/i;

// It kills itself, because a normal exit would wait for the lookups that hang.
const HELPER_SCRIPT = `
process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
process.on('message', ({ id, name, options }) =>
  require('node:dns').lookup(name, options, (error, addresses) =>
    process.send({ id, addresses, code: error?.code })));
`;

interface HelperReply {
  id: number;
  addresses?: LookupAddress[];
  code?: string;
}

/** Runs lookups in a child process with many threads. It starts on demand and ends when idle. */
class LookupHelper {
  private child: ChildProcess | undefined;
  private idle: NodeJS.Timeout | undefined;
  private readonly waiting = new Map<number, (reply: HelperReply) => void>();
  private lastId = 0;

  async resolve(name: string): Promise<LookupAddress[]> {
    const child = (this.child ??= this.start());
    const id = (this.lastId += 1);
    clearTimeout(this.idle);
    child.channel?.ref();
    const { addresses, code } = await new Promise<HelperReply>((resolve) => {
      this.waiting.set(id, resolve);
      // A process that could not start has no `send`, and reports an error by itself.
      if (child.connected) child.send({ id, name, options: OPTIONS });
    });
    this.waiting.delete(id);
    if (this.waiting.size === 0) {
      child.channel?.unref();
      this.idle = setTimeout(() => this.end(child), HELPER_IDLE_MS).unref();
    }
    if (addresses) return addresses;
    throw Object.assign(new Error(`The lookup of ${name} failed (${code})`), { code });
  }

  private start(): ChildProcess {
    const variables = Object.entries(process.env).filter(([name]) => HELPER_VARIABLES.test(name));
    const child = spawn(process.execPath, ['-e', HELPER_SCRIPT], {
      // Node gives lookups half of its threads.
      env: { ...Object.fromEntries(variables), UV_THREADPOOL_SIZE: String(2 * MAX_IN_HELPER) },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      windowsHide: true,
    });
    child.on('message', (reply: HelperReply) => this.waiting.get(reply.id)?.(reply));
    child.on('error', () => this.end(child)).on('disconnect', () => this.end(child));
    child.unref();
    return child;
  }

  private end(child: ChildProcess): void {
    if (this.child !== child) return;
    this.child = undefined;
    child.kill('SIGKILL');
    for (const [id, settle] of this.waiting) settle({ id, code: 'EAI_AGAIN' });
  }
}

const askSystem: Resolver = (name) =>
  new Promise((resolve, reject) =>
    dns.lookup(name, OPTIONS, (error, addresses) => (error ? reject(error) : resolve(addresses))),
  );

/** Looks names up in this process while it has a free thread for that, else in a helper process. */
export function createResolver(inProcess = askSystem): Resolver {
  const helper = new LookupHelper();
  let running = 0;
  return (name) => {
    if (running >= MAX_IN_PROCESS) return helper.resolve(name);
    running += 1;
    return inProcess(name).finally(() => (running -= 1));
  };
}
