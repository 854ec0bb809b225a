import { gzipSync } from 'node:zlib';

/** The gzipped bytes of every script that a first visit loads until `isShown` and then idle. */
export async function loadedScripts(browser, url, isShown) {
  const page = await browser.newPage({ serviceWorkers: 'block', locale: 'en-US' });
  const scripts = new Map();
  page.on('response', (response) => {
    if (response.request().resourceType() === 'script') scripts.set(response.url(), response);
  });
  await page.goto(url);
  await isShown(page).waitFor();
  await page.waitForLoadState('networkidle');

  let bytes = 0;
  for (const response of scripts.values()) {
    if (!response.ok()) throw new Error(`${response.url()} gave ${response.status()}.`);
    bytes += gzipSync(await response.body(), { level: 9 }).length;
  }
  await page.close();
  return { bytes, files: scripts.size };
}
