export { startReceiptPolling } from './polling.ts';
export { pushRoutes } from './pushRoutes.ts';
export { sendPush, type PushMessage } from './sendPush.ts';
export type { PushTables } from './tables.ts';
