// Expo loads a config plugin with no export condition of ours, and can't wait for a promise.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const require = createRequire(import.meta.url);
const source = new URL('./src/plugin/index.ts', import.meta.url);
const built = new URL('./dist/plugin/index.js', import.meta.url);

export default require(fileURLToPath(existsSync(source) ? source : built)).withThemeColors;
