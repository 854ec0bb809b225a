import { defineConfig, globalIgnores } from 'eslint/config';

import { areaBoundaries } from './scripts/area-boundaries.js';
import { languageRules } from './src/lint/languageRules.ts';

// ESLint takes the config nearest to each file, so `eslint .` holds template/ to keelson/lint,
// by way of the starter's own eslint.config.js.
export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/.expo', 'test-results']),
  languageRules,
  { files: ['**/*.test.*', '**/testing/**'], languageOptions: { globals: { device: 'readonly' } } },
  areaBoundaries,
);
