import type { NotificationResponse } from 'expo-notifications';
import { openLink } from 'keelson/auth';

import type { Notifications } from '../libraries.types';

/** Opens the `path` of each notification that is tapped, also the one that launched the app. */
export function followTaps(library: Notifications): { remove(): void } {
  let lastTap: string | undefined;

  function open(response: NotificationResponse | null) {
    if (response?.actionIdentifier !== library.DEFAULT_ACTION_IDENTIFIER) return;
    // Or a reload, as after an update, would open it again.
    library.clearLastNotificationResponse();
    const { request, date } = response.notification;
    // The tap that launches the app can come both as the last response and as an event.
    const tap = `${request.identifier} ${date}`;
    if (tap === lastTap) return;
    lastTap = tap;

    const path = request.content.data?.path;
    if (typeof path === 'string') openLink(path);
  }

  const subscription = library.addNotificationResponseReceivedListener(open);
  // The router is connected by an effect of its own, which runs after those of the layouts in it.
  const launch = setTimeout(() => open(library.getLastNotificationResponse()));
  return {
    remove() {
      clearTimeout(launch);
      subscription.remove();
    },
  };
}
