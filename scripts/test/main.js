import { ensureBrowser } from '../browser/ensureBrowser.js';
import { choose } from './choose.js';
import { report, runJobs, stopJobsOnInterrupt } from './jobs.js';
import { lanes, steps } from './steps.js';

const chosen = choose(Object.keys(steps), 'step');
const usesBrowser = chosen.includes('e2e');

// First, so that a machine with no browser to be had says so at once.
if (usesBrowser) {
  process.env.CHROME_PATH = await ensureBrowser().catch((error) => {
    console.error(error.message);
    process.exit(1);
  });
}

stopJobsOnInterrupt();

// The browser tests bring the build with them, so that they never pass on a stale one.
const early = new Set(usesBrowser ? ['build', ...chosen] : chosen);
early.delete('e2e');
const results = await runJobs(
  [...early].flatMap((name) => steps[name]()),
  lanes,
);

// They run last and alone: Playwright fills the cores itself, and a starved page times out.
if (usesBrowser) {
  const isBuilt = results.some(({ name, status }) => name === 'build' && status === 'passed');
  results.push(...(isBuilt ? await runJobs(steps.e2e(), 1) : [{ name: 'e2e', status: 'skipped' }]));
}

report(results);
