import type { NotificationTaskPayload } from 'expo-notifications';

import { loadNotifications, loadTaskManager } from '../libraries';

const TASK = 'keelson.push';

type Data = Record<string, unknown>;

/** The message's `data` comes as JSON inside the platform's own payload. */
function readData({ dataString }: { dataString?: string }): Data {
  try {
    const data: unknown = JSON.parse(dataString ?? '');
    return typeof data === 'object' && data !== null ? (data as Data) : {};
  } catch {
    return {};
  }
}

/**
 * Runs `task` with a message's `data` when the system wakes the app for it. No screen is mounted
 * then, so call this at the top level of a module that the app's entry file imports.
 */
export function defineBackgroundPushTask(task: (data: Data) => unknown): void {
  const library = loadNotifications();
  if (!library) return;
  const { NewData, NoData, Failed } = library.BackgroundNotificationTaskResult;

  loadTaskManager()?.defineTask<NotificationTaskPayload>(TASK, async ({ data: payload, error }) => {
    if (error) return Failed;
    // Android also wakes the task for a press on a notification's button.
    if ('actionIdentifier' in payload) return NoData;
    try {
      await task(readData(payload.data));
      return NewData;
    } catch (failure) {
      console.error('The background push task failed.', failure);
      return Failed;
    }
  });
  library.registerTaskAsync(TASK).catch((failure: unknown) => {
    const fix = 'Set enableBackgroundRemoteNotifications in the expo-notifications plugin.';
    console.warn(`The background push task was not registered. ${fix}`, failure);
  });
}
