import { createServer } from 'node:net';

import { expect } from '@playwright/test';

import { processTree, survivors } from '../scripts/test/processTree.js';
import { newAccountDetails } from './support/accounts';
import { test as base } from './support/cleanConsole';
import { npmStart } from './support/npmStart';
import { scanQrCode } from './support/terminalQrCode';

const DEFAULT_PORT = 8081;

/** Development bundles each page when it is first opened, which is slow with a cold cache. */
const BUNDLING = { timeout: 180_000 };

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads dependencies from the pattern.
  start: async ({}, use, testInfo) => {
    const squatter = createServer((socket) => socket.destroy());
    // It fails to listen only if something else has the port, which serves as well.
    await new Promise((resolve) => {
      squatter.once('error', resolve).listen(DEFAULT_PORT, '127.0.0.1', resolve);
    });

    const start = await npmStart();
    await use(start);
    await start.dispose();
    squatter.close();
    if (testInfo.status !== 'passed') console.log(start.output());
  },
});

test('npm start runs an app to sign in to, and Ctrl-C leaves nothing', async ({ start, page }) => {
  test.setTimeout(420_000);
  const { email, password } = newAccountDetails();
  const field = (label: string) => page.getByLabel(label, { exact: true });
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const welcome = page.getByRole('heading', { name: /^Welcome/ });

  const origin = await start.read(/Web +(http:\/\/localhost:\d+)/);
  const { port } = new URL(origin);

  await test.step('it moves to a free port and shows where the app is', async () => {
    const expoGo = await start.read(/Expo Go +(exp:\S+)/);
    expect(start.output()).toContain(`Port ${DEFAULT_PORT} is taken, so this run uses ${port}`);
    expect(expoGo).toBe(`exp://127.0.0.1:${port}`);
    expect(scanQrCode(start.output())).toBe(expoGo);
  });

  await test.step('sign up with the code from the terminal', async () => {
    await page.goto(`${origin}/sign-up`, BUNDLING);
    await expect(field('Email')).toBeVisible(BUNDLING);
    await field('Email').fill(email);
    await field('Password').fill(password);
    await button('Sign up').click();

    const code = await start.read(new RegExp(`${email}[^]*?(?<![\\w-])(\\d{6})(?![\\w@-])`));
    const mailbox = await page.request.get(await start.read(/Mailbox +(\S+)/));
    expect(await mailbox.text()).toContain(code);

    await field('Code').fill(code);
    await button('Verify').click();
    await expect(welcome).toBeVisible(BUNDLING);
  });

  await test.step('sign out, and in again', async () => {
    // By the link: loading a page afresh makes Expo bundle it a second time, for static rendering.
    await page.getByRole('link', { name: 'Settings', exact: true }).first().click();
    await expect(page).toHaveURL(`${origin}/settings`, BUNDLING);
    await button('Sign out').click();
    await expect(button('Sign in')).toBeVisible(BUNDLING);
    await field('Email').fill(email);
    await field('Password').fill(password);
    await button('Sign in').click();
    await expect(welcome).toBeVisible(BUNDLING);
  });

  await test.step('Ctrl-C ends every process', async () => {
    await page.close();
    const started = processTree(start.pid);
    const commands = started.map(({ command }) => command).join('\n');
    expect(commands).toMatch(/server.main\.ts/);
    expect(commands).toMatch(/expo.bin.cli start/);

    await start.interrupt();
    await expect.poll(() => survivors(started)).toEqual([]);
  });
});
