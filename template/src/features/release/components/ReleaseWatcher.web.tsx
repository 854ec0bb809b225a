import { snackbar } from 'keelson/ui';
import { useEffect } from 'react';

import { t } from '../locales';
import { reloadWhenScriptIsGone } from '../services/missingScripts';
import { watchReleases } from '../services/watchReleases';

function offerReload() {
  snackbar.show({
    message: t('available'),
    action: { label: t('reload'), onPress: () => location.reload() },
    duration: Infinity,
  });
}

/** Keeps the web app ready to open offline, and offers a reload when a new release is out. */
export function ReleaseWatcher() {
  useEffect(() => (__DEV__ ? undefined : watchReleases(offerReload)), []);
  useEffect(() => (__DEV__ ? undefined : reloadWhenScriptIsGone()), []);
  return null;
}
