import { useAuthStore } from 'keelson/auth';
import { Linking } from 'react-native';

import { loadNotifications } from '../libraries';
import type { Notifications } from '../libraries.types';
import { onForeground } from '../onForeground';
import { createChannels, readPermission } from './permission';
import type { PushOptions } from './PushOptions';
import { createRegistration } from './registration';
import { followTaps } from './taps';

let running: { setWanted(isWanted: boolean): Promise<void> } | undefined;

// One step at a time, so that a slow registration can't land after the sign-out that follows it.
let steps: Promise<unknown> = Promise.resolve();
function inTurn(step: () => Promise<unknown>): Promise<unknown> {
  const result = steps.then(step);
  steps = result.catch(() => {});
  return result;
}

function showInForeground(library: Notifications, options: PushOptions) {
  library.setNotificationHandler({
    async handleNotification(notification) {
      const { title, body } = notification.request.content;
      const isSignedIn = useAuthStore.getState().status === 'signedIn';
      const show = isSignedIn && options.onForeground?.(notification) !== false;
      const isVisible = show && Boolean(title || body);
      return {
        shouldShowBanner: isVisible,
        shouldShowList: isVisible,
        // Android shows no banner for a notification without sound.
        shouldPlaySound: isVisible,
        shouldSetBadge: show,
      };
    },
  });
  return { remove: () => library.setNotificationHandler(null) };
}

/**
 * Shows notifications, opens the tapped ones, and keeps this device registered for the session. It
 * never prompts. Call it from an effect once the navigator is up; it returns the clean-up.
 */
export function startPush(options: PushOptions): () => void {
  const library = loadNotifications();
  if (!library) return () => {};

  const { saved, reconcile, report, forgetToken } = createRegistration(library, options);
  const sync = () => inTurn(reconcile).catch(report);
  const channelsMade = createChannels(library, options.channels).catch(report);

  const controls = {
    async setWanted(isWanted: boolean) {
      saved.setState({ turnedOff: !isWanted });
      if (isWanted) {
        await channelsMade;
        const permission = await readPermission(library);
        if (permission === 'unasked') await library.requestPermissionsAsync();
        if (permission === 'blocked') await Linking.openSettings();
      }
      await sync();
    },
  };
  running = controls;

  let deviceToken: unknown;
  const subscriptions = [
    showInForeground(library, options),
    followTaps(library),
    onForeground(sync),
    library.addPushTokenListener(({ data }) => {
      // Asking for the token fires this too, so only a change may lead to asking again.
      const hasChanged = deviceToken !== undefined && deviceToken !== data;
      deviceToken = data;
      if (!hasChanged) return;
      void inTurn(async () => forgetToken());
      void sync();
    }),
  ];
  const unsubscribe = useAuthStore.subscribe((now, before) => {
    if (now.status !== before.status || now.session?.id !== before.session?.id) void sync();
  });
  void sync();

  return () => {
    if (running === controls) running = undefined;
    unsubscribe();
    for (const subscription of subscriptions) subscription.remove();
  };
}

async function setWanted(isWanted: boolean): Promise<void> {
  if (running) return running.setWanted(isWanted);
  if (loadNotifications()) throw new Error('Push is not running. Call startPush() first.');
}

/** Prompts for permission, or opens the system's settings if it is blocked, and registers. */
export const enablePush = (): Promise<void> => setWanted(true);

/** Stops notifications to this device until `enablePush()`. */
export const disablePush = (): Promise<void> => setWanted(false);
