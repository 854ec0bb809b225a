import type { Notifications, TaskManager, Updates } from './libraries.types';

export const loadNotifications = (): Notifications | undefined => undefined;
export const loadTaskManager = (): TaskManager | undefined => undefined;
export const loadUpdates = (): Updates | undefined => undefined;
