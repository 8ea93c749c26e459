import { getVolume } from '../../videoos/areas/audio.ts';
import { get as getSystem } from '../../videoos/areas/system.ts';
import { DeviceError, TimeoutError, UnreachableError } from '../../videoos/errors.ts';
import type { Operation } from '../../videoos/operation.ts';
import { parseReply } from '../../videoos/reply.ts';
import { prepare } from '../../videoos/request.ts';
import { connect, type ConnectOptions, type Device } from '../../videoos/node/connect.ts';
import { CertificateError, LoginError } from '../../videoos/node/errors.ts';
import { differences, type Difference } from './differences.ts';
import { examineSsh, type SshExamination, type SshFindings } from './examineSsh.ts';
import { judgeFeatures, type Feature } from './features.ts';
import {
  harmlessReads,
  idsFor,
  liveConference,
  needsCall,
  queryFor,
  type Answers,
} from './reads.ts';

export interface Read {
  op: Operation;
  /** `skipped`: it is about a call, meeting or contact, and the device has none. */
  outcome: 'ok' | 'differs' | 'failed' | 'skipped';
  differences: Difference[];
  ms?: number;
  status?: number;
  /** The name of the client's error. */
  error?: string;
  body?: unknown;
}

export interface Findings {
  /** Whether every essential feature will work. */
  ready: boolean;
  /** What ended the examination early. */
  failure?: unknown;
  model?: string;
  firmware?: string;
  fingerprint?: string;
  latency?: { medianMs: number; slowestMs: number };
  features: Feature[];
  reads: Read[];
  /** Only if it was asked for. */
  ssh?: SshFindings;
}

export interface ExamineOptions extends ConnectOptions {
  ssh?: SshExamination;
  signal?: AbortSignal;
  onProgress?(step: string): void;
}

const READ_TIMEOUT_MS = 5000;

const isSilence = (error: unknown): boolean =>
  error instanceof TimeoutError || error instanceof UnreachableError;

/** Tries the harmless reads one at a time, and keeps what they gave. */
class Examination {
  readonly reads: Read[] = [];
  private readonly replies = new Map<Operation, unknown>();
  private lastAnswered = prepare(getVolume, { params: [] });
  readonly answers = ((op: Operation) => this.replies.get(op)) as Answers;

  constructor(
    private readonly device: Device,
    private readonly signal?: AbortSignal,
  ) {}

  async attempt(op: Operation): Promise<void> {
    const read: Read = { op, outcome: 'skipped', differences: [] };
    this.reads.push(read);
    const params = idsFor(op, this.answers);
    if (!params) return;
    try {
      const request = prepare(op, { params, data: queryFor(op) });
      const started = performance.now();
      Object.assign(read, await this.device.send(request, { signal: this.signal }));
      read.ms = Math.round(performance.now() - started);
      this.lastAnswered = request;
      if (op.reply) read.differences = differences(op.reply, read.body);
      this.replies.set(op, parseReply(op, read.body));
      read.outcome = read.differences.length > 0 ? 'differs' : 'ok';
    } catch (error) {
      if (error instanceof DeviceError) {
        read.status = error.status;
        if (needsCall(op) && !liveConference(this.answers)) return;
      }
      read.outcome = 'failed';
      read.error = (error as Error).name;
      await this.stopIfHopeless(error);
    }
  }

  /** After a timeout, repeats a read that worked, to tell one hung route from a lost device. */
  private async stopIfHopeless(error: unknown): Promise<void> {
    const { signal } = this;
    if (signal?.aborted || error instanceof LoginError || error instanceof CertificateError) {
      throw error;
    }
    if (!isSilence(error)) return;
    await this.device.send(this.lastAnswered, { signal }).catch((again: unknown) => {
      if (!(again instanceof DeviceError)) throw again;
    });
  }
}

function latencyOf(reads: Read[]): Findings['latency'] {
  const times = reads.flatMap(({ ms }) => ms ?? []).sort((a, b) => a - b);
  const medianMs = times[times.length >> 1];
  return medianMs === undefined ? undefined : { medianMs, slowestMs: Math.max(...times) };
}

/** Logs in once, tries every harmless read, and logs out. A device's faults are findings. */
export async function examine(options: ExamineOptions): Promise<Findings> {
  const { signal, onProgress } = options;
  const device = connect({ timeoutMs: READ_TIMEOUT_MS, ...options });
  const examination = new Examination(device, signal);
  const { answers, reads } = examination;
  let features: Feature[] = [];
  let ssh: SshFindings | undefined;
  let failure: unknown;
  try {
    onProgress?.('Logging in');
    await device.logIn({ signal });
    for (const [place, op] of harmlessReads.entries()) {
      onProgress?.(`[${place + 1}/${harmlessReads.length}] GET ${op.path}`);
      await examination.attempt(op);
    }
    features = judgeFeatures(answers);
    if (options.ssh) {
      onProgress?.('Checking the command line over SSH');
      ssh = await examineSsh(device, options.ssh, signal);
    }
    onProgress?.('Logging out');
  } catch (error) {
    failure = error;
  }
  await device.close();

  return {
    ready: !failure && features.every(({ essential, works }) => works || !essential),
    failure,
    model: answers(getSystem)?.model,
    firmware: answers(getSystem)?.softwareVersion,
    fingerprint: device.fingerprint(),
    latency: latencyOf(reads),
    features,
    reads,
    ssh,
  };
}
