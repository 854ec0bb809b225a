import { defineConfig } from '@playwright/test';

import shared from '../../playwright.config.js';

/** These need a build of their own, so scripts/release/supabase.js runs them. */
export default defineConfig({
  ...shared,
  testDir: '.',
  testMatch: '*.release.ts',
  projects: [{ name: 'providers' }],
});
