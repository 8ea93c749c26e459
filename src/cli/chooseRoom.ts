import { UsageError } from './usageError.ts';

/** The room that `--room` names, or the only one. */
export function chooseRoom<Room extends { id: string }>(rooms: Room[], id?: string): Room {
  const [only, another] = rooms;
  const room = id === undefined ? !another && only : rooms.find((one) => one.id === id);
  if (room) return room;
  const problem =
    id === undefined ? 'There are several rooms' : `There is no room ${JSON.stringify(id)}`;
  throw new UsageError(
    `${problem}, so give --room one of: ${rooms.map((one) => one.id).join(', ')}.`,
  );
}
