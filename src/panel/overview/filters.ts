import type { RoomSummary } from '../../room/staffRoutes.ts';

export function needsAttention({ device, noMicrophone, faults }: RoomSummary): boolean {
  return (device !== 'online' && device !== 'connecting') || noMicrophone || faults.length > 0;
}

export const FILTERS = {
  all: (): boolean => true,
  attention: needsAttention,
  inCall: ({ inCall }: RoomSummary): boolean => inCall,
};

export function matches({ id, name, model }: RoomSummary, text: string): boolean {
  return [id, name, model].join('\n').toLowerCase().includes(text.toLowerCase());
}
