import { touch } from '../../room/api/routes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export const reportTouch = ({ call }: RequestDeps): Promise<unknown> => call(touch);
