import { SSH_ADVICE, sshFailureOf } from '../../gateway/ssh/advice.ts';
import { printable } from '../../room/printable.ts';
import { fieldPath, type Difference } from './differences.ts';
import type { Findings, Read } from './examine.ts';
import type { SshFindings } from './examineSsh.ts';
import type { Feature } from './features.ts';

const MAX_SHOWN = 120;

const shown = (text = 'unknown'): string => printable(text, MAX_SHOWN);

function describeDifference({ path, expected, found }: Difference): string {
  const problem =
    expected === 'nothing' ? `extra field (${found})` : `expected ${expected}, found ${found}`;
  return `    ${shown(fieldPath(path))}: ${problem}`;
}

function describeRead({ op, error, status, differences }: Read): string[] {
  const failure = error ? `: ${error}${status ? ` (${status})` : ''}` : '';
  return [`  GET ${op.path}${failure}`, ...differences.map(describeDifference)];
}

function describeFeature({ name, works, reason }: Feature): string {
  return works ? `  yes  ${name}` : `  no   ${name}: ${reason}`;
}

function describeSsh({ failure, hostKey }: SshFindings): string[] {
  return [
    `SSH          ${failure ? SSH_ADVICE[sshFailureOf(failure)] : 'works'}`,
    `Host key     ${hostKey ?? 'unknown'}`,
  ];
}

function section(title: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', title, ...lines] : [];
}

/** The findings for a person at a terminal. */
export function findingsText(device: string, findings: Findings): string {
  const { model, firmware, fingerprint, latency, features, reads, ssh } = findings;
  const having = (outcome: Read['outcome']): Read[] =>
    reads.filter((read) => read.outcome === outcome);
  const speed = latency && `${latency.medianMs} ms median, ${latency.slowestMs} ms slowest`;
  return [
    `Device       ${device}`,
    `Model        ${shown(model)}`,
    `Firmware     ${shown(firmware)}`,
    `Certificate  ${fingerprint ? `SHA-256 ${fingerprint}` : 'unknown'}`,
    ...(ssh ? describeSsh(ssh) : []),
    `Latency      ${speed ?? 'unknown'}`,
    `Reads        ${having('ok').length} as expected, ${having('differs').length} different, ` +
      `${having('failed').length} failed, ${having('skipped').length} with nothing to read`,
    ...section('Features', features.map(describeFeature)),
    ...section('Features over SSH', ssh?.features.map(describeFeature) ?? []),
    ...section('Replies that differ from the schemas', having('differs').flatMap(describeRead)),
    ...section('Reads that failed', having('failed').flatMap(describeRead)),
    ...(findings.ready ? ['', 'Roomdeck can run this room.'] : []),
  ].join('\n');
}
