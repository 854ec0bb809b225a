import { useOrganization } from 'keelson/auth';
import { Badge } from 'keelson/ui';
import Building from 'lucide-react-native/icons/building';
import MailOpen from 'lucide-react-native/icons/mail-open';
import Plus from 'lucide-react-native/icons/plus';
import UserIcon from 'lucide-react-native/icons/user';

import { useAction } from '../actions/useAction';
import { useDialog } from '../actions/useDialog';
import { useLoaded } from '../actions/useLoaded';
import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { TextDialog } from '../profile/dialogs/TextDialog';
import { Row, Rows } from '../Rows';
import { InvitationDialog } from './InvitationDialog';
import { useRoleName } from './useRoleName';

/** The user's organisations and invitations, to switch between, join and add to. */
export function OrganizationList({ title }: { title?: string }) {
  const t = useT();
  const roleName = useRoleName();
  const { organization: active, organizations } = useOrganization();
  const { data, errors, reload } = useLoaded(organizations?.getMemberships);
  const { open, dialog } = useDialog(reload);
  const switching = useAction();
  if (!organizations) return null;

  const switchTo = (id: string | null) => ({
    label: t('actions.switch'),
    onPress: () => switching.run(() => organizations.setActive(id)),
  });
  const create = () =>
    open((control) => (
      <TextDialog
        {...control}
        title={t('organizations.new')}
        submitLabel={t('actions.create')}
        field="name"
        input={{ label: t('fields.name') }}
        onSave={organizations.create}
      />
    ));

  return (
    <>
      <Rows title={title}>
        {active && (
          <Row icon={UserIcon} title={t('organizations.personal')} action={switchTo(null)} />
        )}
        {data?.organizations.map(({ id, name, role }) => (
          <Row
            key={id}
            icon={Building}
            title={name}
            subtitle={roleName(role)}
            trailing={
              id === active?.id ? (
                <Badge tone="brand" label={t('organizations.active')} />
              ) : undefined
            }
            action={id !== active?.id && switchTo(id)}
          />
        ))}
        {data?.invitations.map((invitation) => (
          <Row
            key={invitation.id}
            icon={MailOpen}
            title={invitation.organizationName}
            subtitle={t('organizations.invitedAs', { role: roleName(invitation.role) })}
            action={{
              label: t('actions.answer'),
              onPress: () =>
                open((control) => (
                  <InvitationDialog
                    {...control}
                    invitation={invitation}
                    organizations={organizations}
                  />
                )),
            }}
          />
        ))}
        <Row
          icon={Plus}
          title={t('organizations.new')}
          action={{ label: t('actions.create'), onPress: create }}
        />
      </Rows>
      <FlowAlert errors={errors} onRetry={reload} />
      <FlowAlert errors={switching.errors} />
      {dialog}
    </>
  );
}
