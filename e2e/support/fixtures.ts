import type { Page } from '@playwright/test';

import { type Account, signIn, signUp } from './accounts';
import { test as base } from './cleanConsole';
import { type Mail, startMailSink } from './mailSink';
import { type Server, type Settings, startProductionServer } from './productionServer';

export { expect } from '@playwright/test';
export { newAccountDetails, signIn } from './accounts';

interface WorkerFixtures {
  mailSink: Awaited<ReturnType<typeof startMailSink>>;
  /** Settings for this file's server: `test.use({ serverSettings: { … } })`. */
  serverSettings: Settings;
  /** The production server that this worker's tests share. */
  server: Server;
}

interface TestFixtures {
  mail: Mail;
  /** Makes a fresh verified account, and signs no page in. */
  createAccount(): Promise<Account>;
  account: Account;
  /** `page`, signed in as `account`, and not yet at any address. */
  signedInPage: Page;
  seed: Server['seed'];
  /** Starts a further server with extra settings, and stops it after the test. */
  startServer(settings?: Settings): Promise<Server>;
}

let clients = 0;

/** Rate limits count by address, so each client claims its own, from the benchmarking range. */
function newClientHeaders() {
  clients += 1;
  return { 'x-forwarded-for': `198.18.${clients >> 8}.${clients & 255}` };
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  serverSettings: [{}, { scope: 'worker', option: true }],

  mailSink: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const sink = await startMailSink();
      await use(sink);
      await sink.stop();
    },
    { scope: 'worker' },
  ],

  server: [
    async ({ mailSink, serverSettings }, use) => {
      const server = await startProductionServer({ SMTP_URL: mailSink.url, ...serverSettings });
      await use(server);
      await server.stop();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ server }, use) => use(server.url),
  extraHTTPHeaders: ({ extraHTTPHeaders }, use) =>
    use({ ...newClientHeaders(), ...extraHTTPHeaders }),
  mail: ({ mailSink }, use) => use(mailSink.mail),
  seed: ({ server }, use) => use(server.seed),

  createAccount: ({ playwright, server, mail }, use) =>
    use(async () => {
      const request = await playwright.request.newContext({ extraHTTPHeaders: newClientHeaders() });
      try {
        return await signUp(request, server.url, mail);
      } finally {
        await request.dispose();
      }
    }),

  account: async ({ createAccount }, use) => use(await createAccount()),

  signedInPage: async ({ page, server, account }, use) => {
    await signIn(page.request, server.url, account);
    await use(page);
  },

  startServer: async ({ mailSink }, use) => {
    const started: Server[] = [];
    await use(async (settings) => {
      const server = await startProductionServer({ SMTP_URL: mailSink.url, ...settings });
      started.push(server);
      return server;
    });
    await Promise.all(started.map((server) => server.stop()));
  },
});
