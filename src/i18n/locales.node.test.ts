import path from 'node:path';

import { expect, test } from 'vitest';

import { checkLocales } from '../cli/doctor/checks/checkLocales';
import { localeFolders } from '../cli/doctor/locales/localeFiles';

const ROOT = path.resolve(import.meta.dirname, '../..');

test.each([
  ['the package', ROOT, 'src/i18n/locales'],
  ['the starter', path.join(ROOT, 'template'), 'src/locales'],
])('%s is complete in English and Arabic', (_, root, knownFolder) => {
  expect(localeFolders(root)).toContain(knownFolder);
  expect(checkLocales(root, ['en', 'ar'])).toEqual({ findings: [], notes: [] });
});
