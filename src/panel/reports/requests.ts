import { clearProblem, reportProblem } from '../../room/api/controlRoutes.ts';
import type { ReportKind } from '../../room/reports.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export const sendReport = (
  { call }: RequestDeps,
  kind: ReportKind,
  note: string,
): Promise<unknown> => call(reportProblem, { kind, note: note.replace(/\p{Cc}/gu, ' ') });

export const clearReport = ({ call }: RequestDeps, id: string): Promise<unknown> =>
  call(clearProblem, id);
