import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';

const COMMANDS = [
  // First, because it opens a page in a fraction of the full browser's time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'microsoft-edge',
];

const within = (folders, files) =>
  folders.filter(Boolean).flatMap((folder) => files.map((file) => path.join(folder, file)));

function usualPlaces() {
  if (process.platform === 'darwin') {
    const apps = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
    const files = apps.map((app) => `${app}.app/Contents/MacOS/${app}`);
    return within(['/Applications', path.join(homedir(), 'Applications')], files);
  }
  if (process.platform === 'win32') {
    const roots = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];
    const files = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
    return within(
      roots.map((name) => process.env[name]),
      files,
    );
  }
  return ['/opt/google/chrome/chrome', '/snap/bin/chromium'];
}

export function isBrowser(file) {
  try {
    if (!statSync(file).isFile()) return false;
  } catch {
    return false;
  }
  // Ubuntu's chromium-browser can be a stub that only says to install a snap.
  return process.platform !== 'linux' || spawnSync(file, ['--version']).status === 0;
}

/** A Chromium that this machine has already: on PATH, or where installers put it. */
export function installedBrowser() {
  const extension = process.platform === 'win32' ? '.exe' : '';
  const files = COMMANDS.map((command) => command + extension);
  const onPath = within((process.env.PATH ?? '').split(path.delimiter), files);
  return [...onPath, ...usualPlaces()].find(isBrowser);
}
