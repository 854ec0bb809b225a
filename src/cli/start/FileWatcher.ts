import { statSync } from 'node:fs';
import path from 'node:path';

const INTERVAL_MS = 300;

function versionOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return 'missing';
  }
}

/**
 * Watches a small set of files by polling, which unlike `fs.watch` behaves the same on every
 * system, and follows editors that save by replacing the file.
 */
export class FileWatcher {
  readonly #files = new Map<string, string>();
  readonly #folders = new Map<string, string>();
  readonly #timer: NodeJS.Timeout;

  constructor(onChange: () => void) {
    this.#timer = setInterval(() => {
      const watched = [...this.#files, ...this.#folders];
      if (watched.every(([file, version]) => versionOf(file) === version)) return;

      for (const file of this.#files.keys()) this.#files.set(file, versionOf(file));
      this.#folders.clear();
      onChange();
    }, INTERVAL_MS);
  }

  add(file: string): void {
    if (!this.#files.has(file)) this.#files.set(file, versionOf(file));
  }

  /** Counts a new file beside a watched one as a change: it may be an import that was missing. */
  includeFoldersUntilChange(): void {
    for (const file of this.#files.keys()) {
      const folder = path.dirname(file);
      this.#folders.set(folder, versionOf(folder));
    }
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
