/** A problem that whoever ran the command can fix. It is printed without a stack trace. */
export class CommandError extends Error {
  override name = 'CommandError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function exitWith(error: unknown): never {
  console.error(error instanceof CommandError ? error.message : error);
  process.exit(1);
}
