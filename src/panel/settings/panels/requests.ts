import { listPanels, pairPanel, revokePanel } from '../../../room/api/staffRoutes.ts';
import type { Pairing, PanelInfo } from '../../../room/api/staffRoutes.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';
import { readOf } from '../readOf.ts';

export const readPanels = readOf(listPanels);

export function addPanel({ call }: RequestDeps, name: string): Promise<Pairing> {
  return call(pairPanel, { name });
}

export function revoke({ call }: RequestDeps, { id }: PanelInfo): Promise<void> {
  return call(revokePanel, id);
}
