import type { FailedStep } from '../../room/controls.ts';
import { c } from '../text/controls.ts';
import { quoted } from '../text/format.ts';

function describeStep({ step, kind, name, cause }: FailedStep): string {
  const why = c.controls.causes[cause];
  if (name) return c.controls.namedStep(quoted(name), why);
  return c.controls.step(step, c.controls.kinds[kind], why);
}

export function describeFailure(control: string, failed: FailedStep[]): string {
  return [c.controls.partly(quoted(control)), ...failed.map(describeStep)].join(' ');
}
