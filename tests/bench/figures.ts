/** One line of the table. */
export interface Figure {
  measure: string;
  result: string;
  /** A baseline has neither. */
  target?: string;
  met?: boolean;
}

export function percentile(values: number[], share: number) {
  return [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values: number[]) => percentile(values, 0.5);
export const p95 = (values: number[]) => percentile(values, 0.95);

export function reading(measure: string, value: number, unit: string): Figure {
  const shown = Number(value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0));
  return { measure, result: `${shown}${unit}` };
}

export function atMost(measure: string, value: number, limit: number, unit: string): Figure {
  return { ...reading(measure, value, unit), target: `${limit}${unit}`, met: value <= limit };
}

export function ratio(measure: string, ms: number, againstMs: number, limit: number): Figure {
  const figure = atMost(measure, ms / againstMs, limit, '×');
  const shown = (value: number) => value.toFixed(value < 100 ? 1 : 0);
  return { ...figure, result: `${figure.result} (${shown(ms)} / ${shown(againstMs)} ms)` };
}

export function table(figures: Figure[]) {
  const rows = [
    ['Measure', 'Result', 'At most', 'Met'],
    ['---', '---', '---', '---'],
    ...figures.map(({ measure, result, target, met }) => [
      measure,
      result,
      target ?? '',
      met === undefined ? '' : met ? 'yes' : 'NO',
    ]),
  ];
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return rows
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}
