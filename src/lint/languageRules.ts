import js from '@eslint/js';
import type { Linter } from 'eslint';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

import { APP_SOURCE, TESTS } from './files.ts';

/** JavaScript, TypeScript and React, as their own maintainers recommend. */
export const languageRules: Linter.Config[] = defineConfig(
  js.configs.recommended,
  typescript.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser, __DEV__: 'readonly' } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Empty interfaces are how apps add their own types by module augmentation.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      // Metro loads images and fonts with require.
      '@typescript-eslint/no-require-imports': [
        'error',
        { allow: ['\\.(png|jpe?g|gif|webp|avif|svg|ttf|otf|mp3|mp4|wav)$'] },
      ],
    },
  },
  { files: APP_SOURCE, extends: [reactHooks.configs.flat.recommended] },
  { files: TESTS, languageOptions: { globals: globals.jest } },
  // Jest's mock factories and isolated modules can only load with require.
  { files: [...TESTS, '**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
);
