import { bundleCards } from './bundle.js';

export const WIDE = { width: 1000, height: 800 };

/** Opens one file of `cards` in a browser context, and so a process, of its own. */
export async function openContender(browser, name) {
  const page = await browser.newPage({ viewport: WIDE });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.setContent('<!doctype html><div id="root"></div>');
  await page.addScriptTag({ content: await bundleCards(name) });
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  // Each `console.timeStamp` reports the main thread's CPU time, which leaves out the time that
  // other programs have the core.
  const stamps = {};
  session.on('Performance.metrics', ({ title, metrics }) => {
    stamps[title] = metrics.find((metric) => metric.name === 'ThreadTime').value * 1000;
  });

  const frame = () => page.evaluate(() => window.bench.frame());

  /** Makes a change. Returns its script, style and layout time, and how the page then looked. */
  async function change(...call) {
    stamps.start = stamps.end = NaN;
    const look = await page.evaluate((args) => window.bench.change(...args), call);
    // Its painting must not run beside the next measurement. The round trip brings the stamps.
    await frame();
    await session.send('Performance.getMetrics');
    if (errors.length) throw new Error(`The ${name} page failed.`, { cause: errors[0] });
    return { ms: stamps.end - stamps.start, look };
  }

  async function clear() {
    await change('show', 0);
  }

  return { name, page, session, change, frame, clear };
}
