import type { Linter } from 'eslint';
import i18next from 'eslint-plugin-i18next';

import { APP_SOURCE, TESTS, THEME } from './files.ts';
import { restrictedImports, restrictedProperties, restrictedSyntax } from './restrictions.ts';
import { featureBoundaries } from './rules/featureBoundaries.ts';
import { noBareSpacing } from './rules/noBareSpacing.ts';
import { noColorLiterals } from './rules/noColorLiterals.ts';
import { noInlineStyles } from './rules/noInlineStyles.ts';
import { noUntranslatedStrings, TRANSLATE } from './rules/noUntranslatedStrings.ts';
import { storeSelector } from './rules/storeSelector.ts';

const keelson = {
  meta: { name: 'keelson' },
  rules: {
    'feature-boundaries': featureBoundaries,
    'no-bare-spacing': noBareSpacing,
    'no-color-literals': noColorLiterals,
    'no-inline-styles': noInlineStyles,
    'no-untranslated-strings': noUntranslatedStrings,
    'store-selector': storeSelector,
  },
};

const textBetweenTags = {
  mode: 'jsx-text-only',
  message: TRANSLATE,
  // The defaults let capitals through, such as "OK", and whatever is inside some calls and props.
  words: { exclude: [/^\P{L}*$/u] },
  callees: {},
  'jsx-attributes': {},
  'object-properties': {},
};

/** What keeps an app themed, translated and split into features. */
export const appRules: Linter.Config[] = [
  { name: 'keelson/plugins', plugins: { keelson, i18next } },
  {
    name: 'keelson/app',
    files: APP_SOURCE,
    ignores: TESTS,
    rules: {
      'i18next/no-literal-string': ['error', textBetweenTags],
      'keelson/feature-boundaries': 'error',
      'keelson/no-inline-styles': 'error',
      'keelson/no-untranslated-strings': 'error',
      'keelson/store-selector': 'error',
      'no-restricted-imports': ['error', { paths: restrictedImports }],
      'no-restricted-properties': ['error', ...restrictedProperties],
      'no-restricted-syntax': ['error', ...restrictedSyntax],
    },
  },
  {
    name: 'keelson/outside-the-theme',
    files: APP_SOURCE,
    ignores: [...TESTS, ...THEME],
    rules: { 'keelson/no-bare-spacing': 'error', 'keelson/no-color-literals': 'error' },
  },
];
