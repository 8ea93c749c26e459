import { touch } from '../../room/api/routes.ts';
import type { RequestContext } from '../link/requestContext.ts';

export const reportTouch = ({ call }: RequestContext): Promise<unknown> => call(touch);
