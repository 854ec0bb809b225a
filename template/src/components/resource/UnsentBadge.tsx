import { useTranslation } from 'keelson/i18n';
import { StatusBadge } from 'keelson/ui';

export function UnsentBadge({ state }: { state: 'waiting' | 'refused' }) {
  const { t } = useTranslation();
  return (
    <StatusBadge
      size="sm"
      tone={state === 'refused' ? 'error' : 'neutral'}
      label={t(`outbox.${state}`)}
    />
  );
}
