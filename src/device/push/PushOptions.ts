import type { Notification } from 'expo-notifications';

export interface PushChannel {
  /** What a message names as its `channelId`. One that names none goes to `default`. */
  id: string;
  /** Shown in Android's settings, so translate it. */
  name: string;
  description?: string;
  /** Android keeps the first value that it is given. Defaults to `high`, which shows a banner. */
  importance?: 'low' | 'default' | 'high';
}

export interface PushOptions {
  /** An authorised fetch for the app's API, from `createApiFetch`. */
  fetch: typeof fetch;
  /** Android's channels. It shows no permission prompt until there is one. */
  channels: [PushChannel, ...PushChannel[]];
  /** Called for a notification that arrives while the app is open. Return `false` to hide it. */
  onForeground?(notification: Notification): boolean | undefined;
  /** Hears why the device couldn't be registered or dropped. That is tried again by itself. */
  onError?(error: unknown): void;
}
