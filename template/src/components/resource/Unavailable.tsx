import { useTranslation } from 'keelson/i18n';
import { EmptyState } from 'keelson/ui';
import CloudAlert from 'lucide-react-native/icons/cloud-alert';
import CloudOff from 'lucide-react-native/icons/cloud-off';

import { useErrorMessage } from '@/api/useErrorMessage';

interface UnavailableProps {
  status: string;
  error: unknown;
  refresh(): void;
}

/** Stands in for something that the device has no copy of and can't get now. */
export function Unavailable({ status, error, refresh }: UnavailableProps) {
  const { t } = useTranslation();
  const messageFor = useErrorMessage();
  return status === 'offline' ? (
    <EmptyState
      icon={CloudOff}
      title={t('resource.offline.title')}
      message={t('resource.offline.message')}
    />
  ) : (
    <EmptyState
      icon={CloudAlert}
      tone="error"
      title={t('resource.failed')}
      message={messageFor(error)}
      action={{ label: t('actions.retry'), onPress: refresh }}
    />
  );
}
