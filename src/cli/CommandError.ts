/** A failure that the user can put right, shown as its message alone. */
export class CommandError extends Error {
  override name = 'CommandError';
}
