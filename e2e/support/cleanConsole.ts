import { type BrowserContext, test as base, expect } from '@playwright/test';

export interface BrowserConsole {
  /** Lets requests fail in this test: with these HTTP statuses, or in any way if none is given. */
  allowFailedRequests(...statuses: number[]): void;
  /** Lets messages that match through, in this test. */
  allow(pattern: RegExp): void;
  /** Holds a context that the test made itself to the same check. */
  watch(context: BrowserContext): void;
}

/** A `test` that fails on any console error, console warning or uncaught error in a page. */
export const test = base.extend<{ browserConsole: BrowserConsole }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  browserConsole: async ({}, use) => {
    const problems: string[] = [];
    const allowed = [/^warning: Service Worker registration blocked by Playwright/];

    await use({
      allow: (pattern) => void allowed.push(pattern),
      allowFailedRequests(...statuses) {
        const status = statuses.length > 0 ? `.* status of (?:${statuses.join('|')})\\b` : '';
        allowed.push(new RegExp(`^error: Failed to load resource${status}`));
      },
      watch(context) {
        context.on('weberror', (event) => problems.push(`uncaught: ${event.error().stack}`));
        context.on('console', (message) => {
          if (message.type() !== 'error' && message.type() !== 'warning') return;
          problems.push(`${message.type()}: ${message.text()} (${message.location().url})`);
        });
      },
    });

    const unexpected = problems.filter((text) => !allowed.some((pattern) => pattern.test(text)));
    expect(unexpected, "the browser's console").toEqual([]);
  },

  context: async ({ context, browserConsole }, use) => {
    browserConsole.watch(context);
    await use(context);
  },
});
