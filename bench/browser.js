import { chromium } from '@playwright/test';

import { ensureBrowser } from '../scripts/browser/ensureBrowser.js';

const LOOPBACK_ONLY = [
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

export async function launchBrowser() {
  return chromium.launch({ executablePath: await ensureBrowser(), args: LOOPBACK_ONLY });
}
