import { cp, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { button, expectSignedIn, field, heading } from './steps';
import { expect, test as base } from './support/fixtures';
import { build } from './support/locations';
import { signUp } from './support/accounts';

const OFFER = 'A new version is available.';

/** Copies the build as a release in which every script has another name. */
async function deriveRelease(folder: string) {
  const filter = (file: string) => !/\.(br|gz)$/.test(file);
  await cp(path.join(build, 'web'), folder, { recursive: true, filter });
  const rename = (text: string) => text.replace(/[\da-f]{4}(?=[\da-f]{28}\.js\b)/g, '0000');

  for (const name of await readdir(folder, { recursive: true })) {
    if (!/\.(html|js)$/.test(name)) continue;
    const text = await readFile(path.join(folder, name), 'utf8');
    await rm(path.join(folder, name));
    const newId = name === 'service-worker.js' ? text.replace(/\bid:"\w{16}"/, 'id:"next"') : text;
    await writeFile(path.join(folder, rename(name)), rename(newId));
  }
}

const test = base.extend({
  /** A server of this test's own, with `page` signed in to it. */
  site: async ({ page, startServer, mail }, use) => {
    const folder = await mkdtemp(path.join(tmpdir(), 'keelson-release-'));
    const DATA_DIR = path.join(folder, 'data');
    const WEB_DIR = path.join(folder, 'web');
    let server = await startServer({ DATA_DIR });
    await signUp(page.request, server.url, mail);

    async function release() {
      await deriveRelease(WEB_DIR);
      await server.stop();
      server = await startServer({ DATA_DIR, WEB_DIR, PORT: new URL(server.url).port });
    }
    await use({ url: server.url, stop: () => server.stop(), release });
    await server.stop();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  },
});

const untilSaved = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const isSecondRelease = (page) =>
  page.evaluate(() => /-0000\w{28}\.js$/.test(document.querySelector('script[src]').src));
const openSettings = (page) => page.getByRole('link', { name: 'Settings' }).first().click();

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('opens any page offline, signed in, and leaves /api alone', async ({
    page,
    context,
    site,
    browserConsole,
  }) => {
    await page.goto(site.url);
    await expectSignedIn(page);
    await untilSaved(page);
    expect((await page.goto(`${site.url}/api/health`)).fromServiceWorker()).toBe(false);

    browserConsole.allowFailedRequests();
    await site.stop();
    await context.setOffline(true);
    await page.goto(`${site.url}/settings?from=bookmark`);
    await expect(heading(page, 'Settings')).toBeVisible();
    await expectSignedIn(page);

    const dynamic = await page.goto(`${site.url}/products/any-id`);
    const exported = await readFile(path.join(build, 'web/products/[id].html'), 'utf8');
    expect(await dynamic.text()).toBe(exported);
    await expectSignedIn(page);
    await page.goto(`${site.url}/no/such/page`);
    await expect(heading(page, /not found/i)).toBeVisible();
    await expect(page.goto(`${site.url}/api/health`)).rejects.toThrow('net::ERR_');
  });

  test('offers a new release, and the old one works until then', async ({ page, site }) => {
    await page.goto(site.url);
    await untilSaved(page);
    await page.waitForLoadState('networkidle');
    await expect(page.getByText(OFFER)).toHaveCount(0);

    await site.release();
    await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
    await expect(button(page, 'Reload')).toBeVisible();
    await openSettings(page);
    await expect(heading(page, 'Settings')).toBeVisible();
    expect(await isSecondRelease(page)).toBe(false);

    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
    await expect(heading(page, 'Settings')).toBeVisible();
    expect(await isSecondRelease(page)).toBe(true);
    await page.waitForLoadState('networkidle');
    await expect(page.getByText(OFFER)).toHaveCount(0);
  });
});

test('with no worker, a page whose scripts are gone loads the new release', async ({
  page,
  site,
  browserConsole,
}) => {
  await page.goto(site.url);
  await expectSignedIn(page);
  await page.waitForLoadState('networkidle');
  await site.release();

  browserConsole.allowFailedRequests(404);
  browserConsole.allow(/Loading module .* failed|Refused to execute script/);
  await openSettings(page);
  await expect(heading(page, 'Settings')).toBeVisible();
  expect(await isSecondRelease(page)).toBe(true);
});

base(
  'the policy lets the app run, and no other inline script',
  async ({ signedInPage: page, browserConsole }) => {
    // A refused `eval` that is caught raises this event, but leaves nothing in the console.
    await page.addInitScript(() => {
      window.refused = [];
      addEventListener('securitypolicyviolation', (event) => refused.push(event.blockedURI));
    });
    await page.goto('/products/new');
    await button(page, 'Save').click();
    await expect(field(page, 'Name')).toHaveAccessibleDescription('Enter a name.');
    expect(await page.evaluate(() => refused)).toEqual([]);

    browserConsole.allow(/Content Security Policy/);
    await page.evaluate(() => {
      const script = Object.assign(document.createElement('script'), { text: 'window.ran = true' });
      document.head.append(script);
    });
    await expect.poll(() => page.evaluate(() => refused)).toEqual(['inline']);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  },
);
