import { clearProblem, reportProblem } from '../../room/api/controlRoutes.ts';
import type { ProblemKind } from '../../room/problems.ts';
import type { RequestContext } from '../link/requestContext.ts';

export const sendReport = (
  { call }: RequestContext,
  kind: ProblemKind,
  note: string,
): Promise<unknown> => call(reportProblem, { kind, note: note.replace(/\p{Cc}/gu, ' ') });

export const clearReport = ({ call }: RequestContext, id: string): Promise<unknown> =>
  call(clearProblem, id);
