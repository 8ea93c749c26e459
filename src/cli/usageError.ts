/** A failure whose message says what to do. It is printed alone, without a stack. */
export class UsageError extends Error {
  override name = 'UsageError';
}
