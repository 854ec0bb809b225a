import { expect, test } from '@playwright/test';

import { clippedAtDoubleText, sidewaysScrollers, smallTargets } from './layoutFaults';
import { axeViolations, installAxe } from './violations';

const FAULTY = `
  <button style="height: 20px">Tiny</button>
  <p style="width: 3000px; color: rgb(110 110 110)">Wide and grey</p>
  <p style="height: 20px; overflow: hidden">Boxed</p>`;

test('the audit finds each kind of fault', async ({ page }) => {
  await installAxe(page);
  await page.goto(`data:text/html,${encodeURIComponent(FAULTY)}`);
  expect(await smallTargets(page)).toEqual([expect.stringContaining('Tiny')]);
  expect(await sidewaysScrollers(page)).not.toEqual([]);
  expect(await clippedAtDoubleText(page)).toContain('Boxed');
  expect(await axeViolations(page, 'all')).toContainEqual(expect.stringMatching(/^document-title/));
  expect(await axeViolations(page, 'colour')).toEqual([]);
  await page.emulateMedia({ contrast: 'more' });
  expect(await axeViolations(page, 'colour')).toEqual([expect.stringContaining('Wide and grey')]);
});
