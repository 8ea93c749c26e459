/**
 * The link that opens a room's panel, or without a room the overview, relative to the gateway's
 * root. The key is in the fragment, which a browser sends to no server.
 */
export function keyLink(roomId: string | null, key: string): string {
  return `${roomId === null ? 'overview' : `rooms/${roomId}`}/#key=${key}`;
}
