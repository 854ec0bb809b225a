export interface JestOptions {
  /** Further packages that Jest must transform, because they ship only ES modules or JSX. */
  transpile?: string[];
}

/** Runs the tests under an app's `src` as iOS and as Android, with its themes and locales. */
export function createJestConfig(
  appRoot: string,
  options?: JestOptions,
): { projects: Record<string, unknown>[]; testTimeout: number };
