/** Returns `next`, with the objects of `previous` where they are equal, so that those do not re-render. */
export function reuseUnchanged<Value>(previous: unknown, next: Value): Value {
  if (typeof next !== 'object' || typeof previous !== 'object' || !next || !previous) return next;
  const before = previous as Record<string, unknown>;
  const after = next as Record<string, unknown>;
  const names = Object.keys(after);
  let same = names.length === Object.keys(before).length;
  for (const name of names) {
    after[name] = reuseUnchanged(before[name], after[name]);
    same &&= after[name] === before[name];
  }
  return same ? (previous as Value) : next;
}
