import { useFormat } from 'keelson/i18n';
import { Badge } from 'keelson/ui';
import MonitorSmartphone from 'lucide-react-native/icons/monitor-smartphone';

import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { Row, Rows } from '../../Rows';
import { describeDevice } from '../describeDevice';
import type { SectionProps } from '../SectionProps';

export function SessionsSection({ account: { revokeSession }, details, open }: SectionProps) {
  const t = useT();
  const format = useFormat();
  const confirm = useConfirm(open);

  return (
    <Rows title={t('sessions.title')}>
      {details.sessions.map(({ id, current, userAgent, ipAddress, lastActiveAt }) => {
        const title = describeDevice(userAgent) || t('sessions.unknown');
        return (
          <Row
            key={id}
            icon={MonitorSmartphone}
            title={title}
            subtitle={[format.date(lastActiveAt), ipAddress].filter(Boolean).join(' · ')}
            trailing={current ? <Badge tone="brand" label={t('sessions.current')} /> : undefined}
            action={
              !current &&
              revokeSession &&
              confirm(t('actions.revoke'), title, t('sessions.revokeLead'), () => revokeSession(id))
            }
          />
        );
      })}
    </Rows>
  );
}
