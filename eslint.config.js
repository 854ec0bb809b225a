import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

import { areaBoundaries } from './scripts/area-boundaries.js';

export default defineConfig(
  globalIgnores(['**/dist', '**/.cache', '**/.expo', 'test-results', 'template/{ios,android}']),
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, __DEV__: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Empty interfaces are how apps add their own types by module augmentation.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  { files: ['{src,template}/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['**/*.test.*', '**/testing/**'],
    languageOptions: { globals: { ...globals.jest, device: 'readonly' } },
    // Jest's mock factories and isolated modules can only load with require.
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  areaBoundaries,
);
