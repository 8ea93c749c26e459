import type { RoomSummary } from '../../room/api/staffRoutes.ts';

export function needsAttention({ device, noMicrophone, faults, problems }: RoomSummary): boolean {
  const isDown = device !== 'online' && device !== 'connecting';
  return isDown || noMicrophone || faults.length > 0 || problems.length > 0;
}

export const FILTERS = {
  all: (): boolean => true,
  attention: needsAttention,
  inCall: ({ inCall }: RoomSummary): boolean => inCall,
};

export function roomMatches({ id, name, model }: RoomSummary, text: string): boolean {
  return [id, name, model].join('\n').toLowerCase().includes(text.toLowerCase());
}
