export function refuse(problem: string, cause?: unknown): never {
  throw new Error(`The keelson config plugin: ${problem}`, { cause });
}
