import { readFileSync } from 'node:fs';

const INTERVAL_MS = 500;

/** The process that started a `sh -c` wrapper. Only Linux has shells that stay in between. */
function behindShell(pid) {
  try {
    const [, flag] = readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0');
    if (flag !== '-c') return undefined;
    return /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  } catch {
    return undefined;
  }
}

const ancestry = () => `${process.ppid} ${behindShell(process.ppid)}`;

/** Stops this process when npm dies: a killed npm tells nobody, and its orphans get a new parent. */
export function watchParent() {
  if (!process.env.npm_lifecycle_event) return;

  const original = ancestry();
  const timer = setInterval(() => {
    if (ancestry() === original) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, INTERVAL_MS);
  timer.unref();
}
