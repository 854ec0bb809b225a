import { checkForUpdate, defineBackgroundPushTask } from 'keelson/device';

// The system may run this with no screen mounted, and gives it about 30 seconds.
defineBackgroundPushTask(async (data) => {
  if (data.type === 'update') await checkForUpdate();
});
