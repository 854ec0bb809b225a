export { defineBackgroundPushTask } from './push/backgroundTask';
export type { PushChannel, PushOptions } from './push/PushOptions';
export { usePushStatus, type PushStatus } from './push/pushStatus';
export { disablePush, enablePush, startPush } from './push/startPush';
export { startUpdates, type UpdateOptions } from './updates/startUpdates';
export { applyUpdate, checkForUpdate } from './updates/updateActions';
export { useUpdateState, type UpdateState } from './updates/updateState';
