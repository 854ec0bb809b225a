const STALL_MS = 30_000;

/** Runs in the page: moves down each frame, until every product has been mounted. */
async function scrollToEnd({ count, stallMs }) {
  const rows = () => [...document.querySelectorAll('[data-testid="product-row"]')];
  let list = rows()[0];
  while (!/auto|scroll/.test(getComputedStyle(list).overflowY)) list = list.parentElement;

  const seen = new Set();
  const mounted = [];
  let lastProgress = performance.now();
  while (seen.size < count) {
    const before = seen.size;
    for (const row of rows()) seen.add(row.closest('a')?.href ?? row.textContent);
    mounted.push({ seen: seen.size, rows: rows().length });

    if (seen.size > before) lastProgress = performance.now();
    if (performance.now() - lastProgress > stallMs) {
      throw new Error(`The list showed only ${seen.size} of ${count} products.`);
    }
    // Never past the last mounted row, so that none goes by unseen.
    const lowest = Math.max(...rows().map((row) => row.getBoundingClientRect().bottom));
    list.scrollTop += Math.max(0, lowest - list.getBoundingClientRect().top);
    await new Promise(requestAnimationFrame);
  }
  return mounted;
}

/** Scrolls through every product, and gives the most rows mounted early on and at any time. */
export async function scrollProducts(page, url, count) {
  await page.goto(`${url}/products`);
  await page.getByTestId('product-row').first().waitFor();
  const samples = await page.evaluate(scrollToEnd, { count, stallMs: STALL_MS });
  const most = (some) => some.reduce((peak, { rows }) => Math.max(peak, rows), 0);
  return { early: most(samples.filter(({ seen }) => seen <= count / 10)), overall: most(samples) };
}
