import { Platform } from 'react-native';

import type { Notifications } from '../libraries.types';
import type { PushChannel } from './PushOptions';

export async function createChannels(library: Notifications, channels: PushChannel[]) {
  if (Platform.OS !== 'android') return;
  const { LOW, DEFAULT, HIGH } = library.AndroidImportance;
  const levels = { low: LOW, default: DEFAULT, high: HIGH };
  for (const { id, importance = 'high', ...words } of channels) {
    await library.setNotificationChannelAsync(id, { ...words, importance: levels[importance] });
  }
}

export async function readPermission(library: Notifications) {
  const { granted, canAskAgain, ios } = await library.getPermissionsAsync();
  const isQuietlyAllowed = ios && ios.status === library.IosAuthorizationStatus.PROVISIONAL;
  if (granted || isQuietlyAllowed) return 'granted';
  return canAskAgain ? 'unasked' : 'blocked';
}
