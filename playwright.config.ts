import { availableParallelism } from 'node:os';
import path from 'node:path';

import { defineConfig } from '@playwright/test';

import { ensureBrowser } from './scripts/browser/ensureBrowser.js';

// Workers load this file too, and inherit the answer.
process.env.CHROME_PATH = await ensureBrowser();

const LOOPBACK_ONLY = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  // Whatever the flags above miss fails inside the browser, before any look-up.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

const { E2E_DIST } = process.env;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.{ts,tsx}',
  // Playwright empties this folder, so runs against different builds each need their own.
  outputDir: E2E_DIST ? path.resolve(E2E_DIST, 'test-results') : 'test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: Math.min(availableParallelism(), 6),
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: {
    locale: 'en-US',
    // A worker downloads the whole app in each test, and hides requests from `page.route`.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROME_PATH, args: LOOPBACK_ONLY },
  },
  projects: [
    // A release check: it bundles the app a second time, for development.
    { name: 'start', testMatch: 'e2e/start.spec.ts' },
    { name: 'app', testIgnore: ['e2e/start.spec.ts', 'e2e/style/**'] },
    { name: 'style', testDir: 'e2e/style' },
  ],
});
