import { useTranslation } from 'keelson/i18n';
import { Alert } from 'keelson/ui';

import { useErrorMessage } from '@/api/useErrorMessage';

interface QueryErrorProps {
  /** What went wrong. */
  error: unknown;
  /** Asks again. */
  onRetry(): void;
}

export function QueryError({ error, onRetry }: QueryErrorProps) {
  const { t } = useTranslation();
  const messageFor = useErrorMessage();
  return (
    <Alert
      tone="error"
      message={messageFor(error)}
      action={{ label: t('actions.retry'), onPress: onRetry }}
    />
  );
}
