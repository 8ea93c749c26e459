/** Thrown wherever the device says no; it becomes a reply with this status. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, reason: string) {
    super(reason);
    this.status = status;
  }
}

/** Returns the value, or throws a refusal that names what is missing. */
export function found<T>(thing: T | null | undefined, name: string, status = 404): T {
  if (thing == null) throw new Refusal(status, `There is no such ${name}.`);
  return thing;
}
