import { useAuth, useOrganization, type Organization, type OrganizationApi } from 'keelson/auth';
import { Avatar } from 'keelson/ui';
import Building from 'lucide-react-native/icons/building';
import MailOpen from 'lucide-react-native/icons/mail-open';
import UserPlus from 'lucide-react-native/icons/user-plus';

import { useConfirm } from '../actions/useConfirm';
import { useDialog } from '../actions/useDialog';
import { useLoaded } from '../actions/useLoaded';
import { FlowAlert } from '../FlowAlert';
import { useT } from '../messages';
import { Row, Rows } from '../Rows';
import { InviteDialog, MemberDialog } from './MemberDialogs';
import { OrganizationList } from './OrganizationList';
import { useRoleName } from './useRoleName';

function MemberList({
  organization,
  organizations,
}: {
  organization: Organization;
  organizations: OrganizationApi;
}) {
  const t = useT();
  const roleName = useRoleName();
  const { has, userId } = useAuth();
  const { data, errors, reload } = useLoaded(organizations.getMembers);
  const { open, dialog } = useDialog(reload);
  const confirm = useConfirm(open);
  const canManage = has({ permission: 'org:members:manage' });
  const shared = { organizations, roles: data?.roles ?? [] };

  function actionFor(member: NonNullable<typeof data>['members'][number], name: string) {
    if (member.userId === userId)
      return confirm(
        t('actions.leave'),
        organization.name,
        t('organizations.leaveLead'),
        organizations.leave,
      );
    const onPress = () =>
      open((control) => <MemberDialog {...control} {...shared} member={member} name={name} />);
    return (
      canManage && shared.roles.includes(member.role) && { label: t('actions.change'), onPress }
    );
  }

  return (
    <>
      <Rows title={t('organizations.membersOf', { name: organization.name })}>
        {data?.members.map((member) => {
          const name = member.name || member.email || roleName(member.role);
          return (
            <Row
              key={member.id}
              leading={<Avatar name={name} />}
              title={name}
              subtitle={roleName(member.role)}
              action={actionFor(member, name)}
            />
          );
        })}
        {data?.invitations.map(({ id, email, role }) => (
          <Row
            key={id}
            icon={MailOpen}
            title={email}
            subtitle={t('organizations.invitedAs', { role: roleName(role) })}
            action={confirm(t('actions.revoke'), email, t('organizations.revokeLead'), () =>
              organizations.cancelInvitation(id),
            )}
          />
        ))}
        {data && canManage && (
          <Row
            icon={UserPlus}
            title={t('organizations.newMember')}
            action={{
              label: t('actions.invite'),
              onPress: () => open((control) => <InviteDialog {...control} {...shared} />),
            }}
          />
        )}
        {has({ permission: 'org:delete' }) && (
          <Row
            icon={Building}
            title={organization.name}
            action={confirm(
              t('actions.delete'),
              organization.name,
              t('organizations.deleteLead'),
              organizations.delete,
            )}
          />
        )}
      </Rows>
      <FlowAlert errors={errors} onRetry={reload} />
      {dialog}
    </>
  );
}

export function OrganizationsSection() {
  const t = useT();
  const { organization, organizations } = useOrganization();
  return (
    <>
      <OrganizationList title={t('organizations.title')} />
      {organization && organizations && (
        <MemberList
          key={organization.id}
          organization={organization}
          organizations={organizations}
        />
      )}
    </>
  );
}
