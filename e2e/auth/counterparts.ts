import { once } from 'node:events';
import { createServer } from 'node:http';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { json } from 'node:stream/consumers';

import { startOidcProvider } from '../../src/server/testing/oidcProvider.ts';
import { expect, test as base } from '../support/fixtures';

/** A server with every way in set up, against real counterparts on loopback. */
export const test = base.extend({
  sms: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
    async ({}, use) => {
      const unread = [];
      const webhook = createServer(async (request, response) => {
        unread.push(await json(request));
        response.end();
      });
      await once(webhook.listen(0, '127.0.0.1'), 'listening');
      async function code() {
        await expect.poll(() => unread.length).toBeGreaterThan(0);
        return /\d{6}/.exec(unread.shift().text)[0];
      }
      await use({ url: `http://127.0.0.1:${webhook.address().port}`, code });
      webhook.close();
    },
    { scope: 'worker' },
  ],

  serverSettings: [
    async ({ sms }, use) => {
      const provider = await startOidcProvider();
      // No PUBLIC_URL, so that a page at "localhost" can use passkeys, which refuse an IP address.
      await use({
        ...provider.settings,
        SMS_URL: sms.url,
        WALLET_SIGN_IN: 'true',
        PUBLIC_URL: undefined,
      });
      await provider.close();
    },
    { scope: 'worker' },
  ],
});

/** Makes an account's sign-ins an hour old. */
export function ageSessions(server, email) {
  const database = new DatabaseSync(path.join(server.dataDir, 'database.sqlite'), {
    timeout: 5000,
  });
  database
    .prepare(
      'update session set createdAt = ? where userId = (select id from user where email = ?)',
    )
    .run(new Date(Date.now() - 3_600_000).toISOString(), email);
  database.close();
}
