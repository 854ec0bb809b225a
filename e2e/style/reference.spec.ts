import { expect } from '@playwright/test';
import * as fc from 'fast-check';

import { randomCase, SEED } from '../../src/style/testing/randomCases';
import { test } from './support/site';

// The release checks ask for more.
const WORLDS = Number(process.env.STYLE_WORLDS ?? 8);

test('random sheets compute to the same styles as the reference', async ({ page }) => {
  test.setTimeout(WORLDS * 15_000);
  const samples = await fc.sample(randomCase, { seed: SEED, numRuns: 60 });
  await page.goto('/random');
  await page.evaluate((json) => window.load(json), JSON.stringify(samples));

  // Changing the browser's settings is the slow part, so every sheet goes through the same worlds.
  for (const world of samples.flatMap((sample) => sample.worlds).slice(0, WORLDS)) {
    const { colorScheme, contrast, reducedMotion, width, height } = world.system;
    await page.evaluate((json) => window.show(JSON.parse(json)), JSON.stringify(world));
    await page.setViewportSize({ width, height });
    await page.emulateMedia({
      colorScheme,
      contrast: contrast === 'high' ? 'more' : 'no-preference',
      reducedMotion: reducedMotion ? 'reduce' : 'no-preference',
    });
    // The browser reports a change of settings some frames after it has made it.
    await expect
      .poll(() => page.evaluate(() => window.differences()), { message: JSON.stringify(world) })
      .toEqual({ compared: samples.length, found: [] });
  }
});
