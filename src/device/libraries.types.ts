import type * as ExpoNotifications from 'expo-notifications';
import type * as ExpoTaskManager from 'expo-task-manager';
import type * as ExpoUpdates from 'expo-updates';

export type Notifications = typeof ExpoNotifications;
export type TaskManager = typeof ExpoTaskManager;
export type Updates = typeof ExpoUpdates;
