import { listPanels, pairPanel, revokePanel } from '../../../room/api/staffRoutes.ts';
import type { Pairing, PanelInfo } from '../../../room/api/staffRoutes.ts';
import type { RequestContext } from '../../link/requestContext.ts';
import { readOf } from '../readOf.ts';

export const readPanels = readOf(listPanels);

export function addPanel({ call }: RequestContext, name: string): Promise<Pairing> {
  return call(pairPanel, { name });
}

export function revoke({ call }: RequestContext, { id }: PanelInfo): Promise<void> {
  return call(revokePanel, id);
}
