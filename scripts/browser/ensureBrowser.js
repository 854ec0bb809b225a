import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';

import { binOf } from '../binOf.js';
import { installedBrowser, isBrowser } from './installedBrowser.js';
import { packagedBrowser } from './packagedBrowser.js';

async function playwrightBrowser() {
  const { chromium } = await import('@playwright/test');
  if (!existsSync(chromium.executablePath())) {
    const args = [binOf('@playwright/test', 'playwright'), 'install', 'chromium', '--no-shell'];
    spawnSync(process.execPath, args, { stdio: 'inherit' });
  }
  return chromium.executablePath();
}

async function fetchedBrowser() {
  const isPackaged = process.platform === 'linux' && process.arch === 'x64';
  const file = await (isPackaged ? packagedBrowser() : playwrightBrowser());
  if (isBrowser(file)) return file;
  throw new Error(
    `No browser was found, and ${file} doesn't run. Install Chrome or Chromium, or set CHROME_PATH.`,
  );
}

/** The path of a Chromium: `CHROME_PATH`, else an installed one, else one that is fetched. */
export async function ensureBrowser() {
  const chosen = process.env.CHROME_PATH?.trim();
  if (!chosen) return installedBrowser() ?? fetchedBrowser();
  if (isBrowser(path.resolve(chosen))) return path.resolve(chosen);
  throw new Error(`CHROME_PATH is "${chosen}", which is not a browser that runs. Fix or unset it.`);
}
