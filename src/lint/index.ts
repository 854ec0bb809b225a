import type { Linter } from 'eslint';
import { defineConfig, globalIgnores } from 'eslint/config';

import { appRules } from './appRules.ts';
import { languageRules } from './languageRules.ts';

/** The whole ESLint config of a Keelson app. */
const config: Linter.Config[] = defineConfig(
  globalIgnores(['dist', 'ios', 'android', 'coverage', '.cache', '.data', '.expo']),
  languageRules,
  appRules,
);

export default config;
