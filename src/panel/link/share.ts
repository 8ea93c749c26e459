/** `next`, but made of `previous` wherever the two are equal, so that nothing re-renders there. */
export function share<Value>(previous: unknown, next: Value): Value {
  if (typeof next !== 'object' || typeof previous !== 'object' || !next || !previous) return next;
  const before = previous as Record<string, unknown>;
  const after = next as Record<string, unknown>;
  const names = Object.keys(after);
  let same = names.length === Object.keys(before).length;
  for (const name of names) {
    after[name] = share(before[name], after[name]);
    same &&= after[name] === before[name];
  }
  return same ? (previous as Value) : next;
}
