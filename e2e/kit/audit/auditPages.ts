import type { Page } from '@playwright/test';

import { expect, signIn, test } from '../../support/fixtures';
import { makeAdmin } from '../../support/runScript';
import { clippedAtDoubleText, sidewaysScrollers, smallTargets } from './layoutFaults';
import { axeViolations, installAxe, SCHEMES } from './violations';

/** Gives the words of the language under test: `say('Save', 'حفظ')`. */
export type Say = (english: string, arabic: string) => string;

export interface AuditedPage {
  name: string;
  /** The address, or a function that makes what the page needs and gives the address. */
  path: string | ((page: Page) => Promise<string>);
  signedIn?: boolean | 'admin';
  /** Statuses of the requests that are meant to fail. */
  failures?: number[];
  /** Waits for the page's content, if its heading is there sooner. */
  ready?: (page: Page, say: Say) => Promise<unknown>;
  /** Further states, such as an open dialog. Each is audited in turn, then left with Escape. */
  states?: Record<string, (page: Page, say: Say) => Promise<unknown>>;
}

const FULL = process.env.E2E_FULL === '1';
const PHONE = { width: 320, height: 640 };
const DESKTOP = { width: 1440, height: 900 };

const LANGUAGES = [
  { locale: 'en-US', direction: 'ltr', say: (english) => english },
  { locale: 'ar-EG', direction: 'rtl', say: (_english, arabic) => arabic },
];

/**
 * The release check crosses every scheme with both widths and both directions. `npm test` has time
 * for the pass that finds the most: right to left on the narrowest phone, in two schemes.
 */
function passesFor(direction: string) {
  if (FULL) return [DESKTOP, PHONE].map((viewport) => ({ viewport, schemes: SCHEMES }));
  return direction === 'rtl' ? [{ viewport: PHONE, schemes: [SCHEMES[1], SCHEMES[2]] }] : [];
}

async function audit(page: Page, state: string, schemes) {
  for (const [index, scheme] of schemes.entries()) {
    await page.emulateMedia(scheme);
    await page.evaluate(() => new Promise(requestAnimationFrame));
    const found = await axeViolations(page, index === 0 ? 'all' : 'colour');
    expect.soft(found, `${state}: axe, ${Object.values(scheme)}`).toEqual([]);
  }
  expect.soft(await smallTargets(page), `${state}: small targets`).toEqual([]);
  expect.soft(await sidewaysScrollers(page), `${state}: scrolls sideways`).toEqual([]);
  expect.soft(await clippedAtDoubleText(page), `${state}: clipped at 200%`).toEqual([]);
}

/** Declares the tests that hold pages to axe, to the layout rules and to a clean console. */
export function auditPages(pages: AuditedPage[]) {
  for (const { locale, direction, say } of LANGUAGES) {
    for (const { viewport, schemes } of passesFor(direction)) {
      test.describe(`${direction} at ${viewport.width}`, () => {
        // With no motion, colours are final as soon as they are set.
        test.use({ locale, viewport, contextOptions: { reducedMotion: 'reduce' } });

        for (const { name, path, signedIn, failures, ready, states = {} } of pages) {
          test(`${name} is accessible`, async ({ page, server, createAccount, browserConsole }) => {
            test.slow(Object.keys(states).length > 2);
            if (failures) browserConsole.allowFailedRequests(...failures);
            const account = signedIn && (await createAccount());
            if (account) await signIn(page.request, server.url, account);
            if (signedIn === 'admin') await makeAdmin(server, account.email);
            await installAxe(page);
            await page.goto(typeof path === 'string' ? path : await path(page));
            await expect(page.getByRole('heading').first()).toBeVisible();
            await expect(page.locator('html')).toHaveAttribute('dir', direction);
            await ready?.(page, say);
            await audit(page, name, schemes);

            for (const [state, enter] of Object.entries(states)) {
              await enter(page, say);
              await audit(page, state, schemes);
              await page.keyboard.press('Escape');
            }
          });
        }
      });
    }
  }
}
