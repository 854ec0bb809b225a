import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';

import { launchBrowser } from '../browser.js';
import { browserTestSupport } from './browserTestSupport.js';
import { buildBarePage, buildStarter } from './builds.js';
import { loadedScripts } from './loadedScripts.js';
import { scrollProducts } from './scrollProducts.js';

const PRODUCTS = 10_000;

const describe = ({ bytes, files }) => `${Math.round(bytes / 1000)} KB in ${files} files`;

async function scriptBudget(browser, server, bareServer) {
  const signIn = await loadedScripts(browser, `${server.url}/sign-in`, (page) =>
    page.getByLabel('Email', { exact: true }),
  );
  const bare = await loadedScripts(browser, bareServer.url, (page) => page.getByRole('heading'));
  return {
    name: 'JavaScript of /sign-in, against a bare page',
    value: signIn.bytes / bare.bytes,
    atMost: 1.5,
    detail: `${describe(signIn)} and ${describe(bare)}`,
  };
}

async function mountedRows(page, server) {
  const { early, overall } = await scrollProducts(page, server.url, PRODUCTS);
  return {
    name: 'most rows mounted, scrolling 10,000 products',
    value: overall,
    unit: 'rows',
    atMost: 100,
    detail: `${early} within the first 1,000`,
  };
}

export async function measure() {
  const folder = await mkdtemp(path.join(tmpdir(), 'keelson-bench-'));
  const [starter, bare] = [path.join(folder, 'starter'), path.join(folder, 'bare')];
  const cleanUps = [() => rm(folder, { recursive: true, force: true })];
  try {
    await buildStarter(starter);
    await buildBarePage(bare);
    const { signUp, startMailSink, startProductionServer } = await browserTestSupport(starter);

    const sink = await startMailSink();
    cleanUps.unshift(() => sink.stop());
    const server = await startProductionServer({ SMTP_URL: sink.url });
    cleanUps.unshift(() => server.stop());
    const bareServer = await startProductionServer({ WEB_DIR: bare });
    cleanUps.unshift(() => bareServer.stop());
    const browser = await launchBrowser();
    cleanUps.unshift(() => browser.close());

    const budget = await scriptBudget(browser, server, bareServer);
    const page = await browser.newPage({ serviceWorkers: 'block' });
    const { email } = await signUp(page.request, server.url, sink.mail);
    await server.seed(email, PRODUCTS);
    return [budget, await mountedRows(page, server)];
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}
