import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

const manifest = createRequire(import.meta.url).resolve('keelson/package.json');

/** The folder of this copy of Keelson. */
export const packageRoot = path.dirname(manifest);

/** A checkout runs from its source; a packed copy has only `dist`. */
export const isCheckout = existsSync(path.join(packageRoot, 'src', 'cli'));

/** The export conditions under which `keelson/<area>` resolves within this copy. */
export const exportConditions = isCheckout ? ['keelson-source'] : [];

/** The flags with which Node runs an app's TypeScript. */
export const nodeFlags = [
  ...exportConditions.map((condition) => `--conditions=${condition}`),
  '--disable-warning=ExperimentalWarning',
];
