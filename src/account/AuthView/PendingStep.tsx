import { signOut, useAuthStore } from 'keelson/auth';

import { NO_ERRORS } from '../actions/useAction';
import { useT } from '../messages';
import { OrganizationList } from '../organizations/OrganizationList';
import { Links, Step } from './Step';

const NO_FLOW = { errors: NO_ERRORS, fetchStatus: 'idle', reset() {} } as const;

/** The step that a pending session owes. */
export function PendingStep() {
  const t = useT();
  const task = useAuthStore((state) => state.session?.task);
  const footer = <Links links={[{ label: t('actions.signOut'), onPress: signOut }]} />;
  if (task && task !== 'choose_organization') {
    return <Step flow={NO_FLOW} title={t('task.title')} lead={t(`task.${task}`)} footer={footer} />;
  }
  return (
    <Step
      flow={NO_FLOW}
      title={t('organizations.choose')}
      lead={t('organizations.chooseLead')}
      footer={footer}
    >
      <OrganizationList />
    </Step>
  );
}
