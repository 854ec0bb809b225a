import { spawnSync } from 'node:child_process';

/** Starts the app's git history. The app is whole without it, so a hindrance is only a note. */
export function startRepository(folder: string, version: string): string | undefined {
  const git = (...args: string[]) =>
    spawnSync('git', args, { cwd: folder, stdio: 'ignore' }).status === 0;

  if (git('rev-parse', '--is-inside-work-tree') && !git('check-ignore', '--quiet', '.')) {
    return 'The folder is already in a git repository, so nothing was committed.';
  }
  if (!git('init') || !git('add', '--all')) {
    return 'Git could not be run, so the app has no repository. Make one with "git init".';
  }
  if (!git('commit', '--message', `Create the app with Keelson ${version}`)) {
    return 'The files are staged, but git would not commit them. Are user.name and user.email set?';
  }
  return undefined;
}
