/* eslint-disable @typescript-eslint/no-require-imports -- loaded only where they work */
import { isRunningInExpoGo } from 'expo';
import Constants from 'expo-constants';

import type { Notifications, TaskManager, Updates } from './libraries.types';

/**
 * Merely importing expo-notifications warns in Expo Go, and asking it for a token there throws on
 * Android. Expo gives no token to an app without a project id.
 */
export function loadNotifications(): Notifications | undefined {
  const projectId = Constants.easConfig?.projectId ?? Constants.expoConfig?.extra?.eas?.projectId;
  return projectId && !isRunningInExpoGo() ? require('expo-notifications') : undefined;
}

export function loadTaskManager(): TaskManager | undefined {
  return require('expo-task-manager');
}

/** In development, checking for an update throws. */
export function loadUpdates(): Updates | undefined {
  return __DEV__ || isRunningInExpoGo() ? undefined : require('expo-updates');
}
