import { createApiFetch } from 'keelson/data';
import { startPush, startUpdates } from 'keelson/device';
import { snackbar } from 'keelson/ui';
import { useEffect } from 'react';

import { connection } from '@/api/connection';

import { useUpdateOffer } from '../hooks/useUpdateOffer';
import { t, useT } from '../locales';

function reportEmergencyLaunch(error: Error) {
  // Send it to your crash reporter here.
  console.error(error);
  snackbar.show({ tone: 'warning', message: t('updates.emergency') });
}

/** Runs push notifications and updates. Render it once, after the navigator. */
export function DeviceServices() {
  const name = useT()('push.channel');

  useEffect(
    () => startPush({ fetch: createApiFetch(connection), channels: [{ id: 'default', name }] }),
    [name],
  );
  useEffect(() => startUpdates({ onEmergencyLaunch: reportEmergencyLaunch }), []);
  useUpdateOffer();
  return null;
}
