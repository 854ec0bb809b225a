import { applyUpdate, useUpdateState } from 'keelson/device';
import { snackbar } from 'keelson/ui';
import { useEffect } from 'react';

import { t } from '../locales';

/** Offers an update when one is found. Whoever lets the offer pass finds it again in settings. */
export function useUpdateOffer() {
  const { status, error } = useUpdateState();

  useEffect(() => {
    if (status !== 'available' && status !== 'applying') return;
    const id = snackbar.show(
      status === 'applying'
        ? { message: t('updates.applying'), duration: Infinity }
        : {
            message: t(error ? 'updates.applyFailed' : 'updates.available'),
            action: { label: t('updates.apply'), onPress: () => void applyUpdate() },
          },
    );
    return () => snackbar.dismiss(id);
  }, [status, error]);
}
