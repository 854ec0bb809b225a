import type { PrecacheController } from 'workbox-precaching';

export interface Release {
  id: string;
  /** Each path with a hash of its contents, or with null where the name holds one. */
  files: [path: string, revision: string | null][];
}

type LifeCycleEvent = Parameters<PrecacheController['install']>[0];
type Question = MessageEvent<{ type: string; urls: string[] } | null>;

/** What the worker uses of its global scope, whose own types can't be loaded beside the DOM's. */
export interface WorkerScope {
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: LifeCycleEvent) => void): void;
  addEventListener(type: 'message', listener: (event: Question) => void): void;
}
