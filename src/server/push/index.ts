export { pushMigration } from './migration.ts';
export { startReceiptPolling } from './polling.ts';
export { pushRoutes } from './pushRoutes.ts';
export { readPushSettings, type PushSettings } from './pushSettings.ts';
export { sendPush, type PushMessage } from './sendPush.ts';
export type { PushTables } from './tables.ts';
