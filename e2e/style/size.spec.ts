import { expect, test } from '@playwright/test';

import { coreSize, SIZE_LIMIT } from '../../bench/style/size.js';

test('sheets, appearance and scopes are at most 5 KB minified and gzipped', async () => {
  expect(await coreSize()).toBeLessThanOrEqual(SIZE_LIMIT);
});
