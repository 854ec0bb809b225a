import { spawn } from 'node:child_process';
import { constants } from 'node:os';

const OFFLINE = { EXPO_OFFLINE: '1', EXPO_NO_TELEMETRY: '1', DO_NOT_TRACK: '1' };

const running = new Set();
let interrupted = false;

/** Makes Ctrl-C, a closed terminal or the launcher's death end the jobs before this process. */
export function stopJobsOnInterrupt() {
  function interrupt() {
    interrupted = true;
    // Playwright stops its browsers and servers on SIGINT, and on no other signal.
    for (const child of running) child.kill('SIGINT');
  }
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, interrupt);
  process.channel?.unref();
}

function execute({ args, env }, live) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...OFFLINE, ...env },
    stdio: live ? ['ignore', 'inherit', 'inherit'] : ['ignore', 'pipe', 'pipe'],
  });
  running.add(child);

  const chunks = [];
  child.stdout?.on('data', (chunk) => chunks.push(chunk));
  child.stderr?.on('data', (chunk) => chunks.push(chunk));
  child.on('error', (error) => chunks.push(Buffer.from(error.message)));
  return new Promise((resolve) => {
    child.once('close', (code, signal) => {
      running.delete(child);
      const output = Buffer.concat(chunks).toString().trimEnd();
      resolve({ code: code ?? 128 + constants.signals[signal], output });
    });
  });
}

async function runJob(job, live) {
  if (interrupted) return { name: job.name, status: 'skipped' };

  console.log(`▶ ${job.name}`);
  const began = performance.now();
  const { code, output } = await execute(job, live);
  const seconds = (performance.now() - began) / 1000;
  const status = code === 0 ? 'passed' : 'failed';

  console.log(`${code === 0 ? '✓' : '✗'} ${job.name} ${status} in ${seconds.toFixed(1)} s`);
  if (output) console.log(`${output}\n`);
  return { name: job.name, status, seconds };
}

/**
 * Runs Node programs (`{ name, args, env }`) in order, `lanes` at a time. Jobs that share the
 * terminal show their output when they end, so that it isn't interleaved.
 */
export async function runJobs(jobs, lanes) {
  const live = lanes === 1 || jobs.length === 1;
  const queue = [...jobs.entries()];
  const results = [];

  async function lane() {
    while (queue.length > 0) {
      const [index, job] = queue.shift();
      results[index] = await runJob(job, live);
    }
  }

  await Promise.all(Array.from({ length: lanes }, lane));
  return results;
}

/** Prints each job's time, and fails the run unless every one of them passed. */
export function report(results) {
  const width = Math.max(...results.map(({ name }) => name.length));
  console.log();
  for (const { name, status, seconds } of results) {
    const time = seconds === undefined ? '' : `${seconds.toFixed(1).padStart(7)} s`;
    console.log(`  ${name.padEnd(width)}  ${status}${time}`);
  }

  const count = (wanted) => results.filter(({ status }) => status === wanted).length;
  const skipped = count('skipped') > 0 ? `, ${count('skipped')} skipped` : '';
  console.log(`\nTook ${Math.round(performance.now() / 1000)} s`);
  console.log(`Steps: ${count('passed')} passed, ${count('failed')} failed${skipped}`);
  process.exitCode = count('passed') === results.length ? 0 : 1;
}
