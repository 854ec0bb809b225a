import { readdirSync } from 'node:fs';
import path from 'node:path';

import { choose } from './choose.js';
import { report, runJobs, stopJobsOnInterrupt } from './jobs.js';

// Each script directly in this folder is a check, which fails by exiting with an error.
const FOLDER = 'scripts/release';

const checks = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.js'))
  .map((file) => path.basename(file, '.js'));

const jobs = choose(checks, 'check').map((name) => ({
  name,
  args: [path.join(FOLDER, `${name}.js`)],
}));

stopJobsOnInterrupt();
report(await runJobs(jobs, 1));
