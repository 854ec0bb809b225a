import { execFileSync } from 'node:child_process';

const WINDOWS_LIST =
  'Get-CimInstance Win32_Process | % { "$($_.ProcessId) $($_.ParentProcessId) R $($_.CommandLine)" }';

function livingProcesses() {
  const [command, ...args] =
    process.platform === 'win32'
      ? ['powershell', '-NoProfile', '-Command', WINDOWS_LIST]
      : ['ps', '-A', '-ww', '-o', 'pid=,ppid=,stat=,args='];
  return execFileSync(command, args, { encoding: 'utf8', maxBuffer: Infinity })
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, , state]) => !state.startsWith('Z'))
    .map(([pid, parent, , ...words]) => ({ pid: +pid, parent: +parent, command: words.join(' ') }));
}

/** A process and all that it has started, directly or not. */
export function processTree(pid) {
  const all = livingProcesses();
  const tree = all.filter((entry) => entry.pid === pid);
  for (const member of tree) tree.push(...all.filter(({ parent }) => parent === member.pid));
  return tree;
}

/** Those of the processes that still run. */
export function survivors(processes) {
  const living = new Set(livingProcesses().map(({ pid }) => pid));
  return processes.filter(({ pid }) => living.has(pid));
}
