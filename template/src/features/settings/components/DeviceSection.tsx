import {
  applyUpdate,
  checkForUpdate,
  disablePush,
  enablePush,
  usePushStatus,
  useUpdateState,
} from 'keelson/device';
import { Card, Divider } from 'keelson/ui';

import { Section } from '@/components/Section';
import { useDeviceT } from '@/features/device';

import { DeviceRow } from './DeviceRow';

function PushRow() {
  const t = useDeviceT();
  const status = usePushStatus();
  const actions = {
    unsupported: undefined,
    off: { label: t('push.enable'), onPress: enablePush },
    blocked: { label: t('push.openSettings'), onPress: enablePush },
    connecting: { label: t('push.enable'), loading: true },
    failed: { label: t('push.retry'), onPress: enablePush },
    on: { label: t('push.disable'), onPress: disablePush },
  };
  return <DeviceRow label={t('push.label')} state={t(`push.${status}`)} action={actions[status]} />;
}

function UpdatesRow() {
  const t = useDeviceT();
  const { status, error } = useUpdateState();
  const isFound = status === 'available' || status === 'applying';
  const failure = isFound ? 'applyFailed' : 'checkFailed';
  const action = isFound
    ? { label: t('updates.apply'), onPress: () => applyUpdate(), loading: status === 'applying' }
    : {
        label: t('updates.check'),
        onPress: () => checkForUpdate(),
        loading: status === 'checking',
      };

  return (
    <DeviceRow
      label={t('updates.label')}
      state={t(`updates.${error ? failure : status}`)}
      action={status === 'unsupported' ? undefined : action}
    />
  );
}

export function DeviceSection() {
  const t = useDeviceT();
  return (
    <Section title={t('title')}>
      <Card>
        <PushRow />
        <Divider />
        <UpdatesRow />
      </Card>
    </Section>
  );
}
