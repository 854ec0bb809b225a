import { defineConfig } from '@playwright/test';

import config from '../../../playwright.config';

export default defineConfig({
  ...config,
  testDir: '.',
  projects: [{ testMatch: 'createdApp.spec.ts' }],
  webServer: {
    command: 'npm start',
    cwd: process.env.CREATED_APP,
    env: { PORT: '0', REACT_NATIVE_PACKAGER_HOSTNAME: '127.0.0.1' },
    // Playwright puts a named group into the environment, in capitals.
    wait: { stdout: /Web .*?(?<development_origin>http:\/\/localhost:\d+)/ },
    gracefulShutdown: { signal: 'SIGTERM', timeout: 10_000 },
    timeout: 180_000,
  },
});
