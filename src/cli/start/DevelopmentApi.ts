import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

import { CommandError } from '../CommandError.ts';
import { packageRoot } from '../installation.ts';
import { type Child, startChild } from '../processes/child.ts';
import { userSetting } from '../userSetting.ts';
import { FileWatcher } from './FileWatcher.ts';

type Message = { type: 'listening'; port: number } | { type: 'import'; file: string };

/** Ctrl-C reaches every process at once, and the API may end before this one hears of it. */
const SIGNAL_DELAY_MS = 100;

/**
 * The app's server, restarted when a file that it loaded changes. An edit that keeps it from
 * starting is waited out; any other end is a crash.
 */
export class DevelopmentApi {
  readonly #listening = Promise.withResolvers<number>();
  readonly #crashed = Promise.withResolvers<never>();
  /** Resolves to its port, which stays the same across restarts. */
  readonly listening = this.#listening.promise;
  readonly crashed = this.#crashed.promise;

  readonly #appRoot: string;
  readonly #entry: string;
  readonly #origin: string;
  readonly #sources = new FileWatcher(() => this.#restart());
  #port = 0;
  #child: Child | undefined;
  #restarting: Promise<void> | undefined;
  #stopped = false;

  constructor(appRoot: string, entry: string, origin: string) {
    this.#appRoot = appRoot;
    this.#entry = entry;
    this.#origin = origin;
    this.#sources.add(path.join(appRoot, '.env'));
    this.#launch();
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    this.#sources.close();
    await Promise.all([this.#restarting, this.#retire()]);
  }

  #launch(): void {
    const reporter = pathToFileURL(path.join(packageRoot, 'bin', 'reportImports.js'));
    const child = startChild(this.#entry, [], {
      cwd: this.#appRoot,
      flags: ['--import', reporter.href],
      env: {
        NODE_ENV: 'development',
        HOST: '127.0.0.1',
        PORT: String(this.#port),
        TRUSTED_PROXIES: '127.0.0.1',
        PUBLIC_URL: userSetting(this.#appRoot, 'PUBLIC_URL') ?? this.#origin,
      },
    });
    this.#child = child;

    let hasListened = false;
    child.process.on('message', (message: Message) => {
      if (message.type === 'import') this.#sources.add(message.file);
      if (message.type !== 'listening') return;
      hasListened = true;
      this.#port = message.port;
      this.#listening.resolve(message.port);
    });

    void child.exited.then(async (outcome) => {
      await sleep(SIGNAL_DELAY_MS);
      if (this.#child !== child) return;
      if (hasListened || this.#port === 0) {
        const what = hasListened ? 'stopped' : 'could not start';
        this.#crashed.reject(new CommandError(`The API ${what} (${outcome}): see above.`));
        return;
      }
      console.error('The API could not restart: see above. It tries again at the next change.');
      this.#sources.includeFoldersUntilChange();
    });
  }

  async #retire(): Promise<void> {
    const child = this.#child;
    this.#child = undefined;
    await child?.stop();
  }

  #restart(): void {
    // A change that comes while the old process ends is read by the new one anyway.
    this.#restarting ??= this.#retire().then(() => {
      this.#restarting = undefined;
      if (this.#stopped) return;
      console.log('The server changed. Restarting the API…');
      this.#launch();
    });
  }
}
