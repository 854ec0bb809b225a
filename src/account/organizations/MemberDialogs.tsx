import type { Members, OrganizationApi } from 'keelson/auth';
import { Checkbox, Input, Select, snackbar } from 'keelson/ui';
import { useState } from 'react';

import { ActionDialog, type DialogControl } from '../actions/ActionDialog';
import { useT } from '../messages';
import { useRoleName } from './useRoleName';

interface Props extends DialogControl {
  organizations: OrganizationApi;
  /** The roles that the user may give. */
  roles: string[];
}

function RoleSelect({
  roles,
  ...choice
}: {
  roles: string[];
  value: string;
  onValueChange(role: string): void;
  disabled?: boolean;
}) {
  const t = useT();
  const roleName = useRoleName();
  return (
    <Select
      label={t('fields.role')}
      options={roles.map((value) => ({ value, label: roleName(value) }))}
      {...choice}
    />
  );
}

export function InviteDialog({ organizations, roles, onClose }: Props) {
  const t = useT();
  const [email, setEmail] = useState('');
  const [role, setRole] = useState(roles.includes('member') ? 'member' : (roles.at(-1) ?? ''));

  async function invite() {
    await organizations.invite(email, role);
    snackbar.show({ message: t('organizations.invited'), tone: 'success' });
  }

  return (
    <ActionDialog
      title={t('organizations.newMember')}
      submitLabel={t('actions.invite')}
      fields={['email']}
      onSubmit={invite}
      onClose={onClose}
    >
      {({ fields }) => (
        <>
          <Input
            label={t('fields.email')}
            inputMode="email"
            value={email}
            onChangeText={setEmail}
            error={fields.email?.message}
            autoFocus
          />
          <RoleSelect roles={roles} value={role} onValueChange={setRole} />
        </>
      )}
    </ActionDialog>
  );
}

export function MemberDialog({
  organizations,
  roles,
  member,
  name,
  onClose,
}: Props & { member: Members['members'][number]; name: string }) {
  const t = useT();
  const [role, setRole] = useState(member.role);
  const [isRemoving, setRemoving] = useState(false);
  const save = () =>
    isRemoving ? organizations.removeMember(member.id) : organizations.setRole(member.id, role);

  return (
    <ActionDialog title={name} onSubmit={save} onClose={onClose}>
      {() => (
        <>
          <RoleSelect roles={roles} value={role} onValueChange={setRole} disabled={isRemoving} />
          <Checkbox
            label={t('organizations.removeMember')}
            checked={isRemoving}
            onCheckedChange={setRemoving}
          />
        </>
      )}
    </ActionDialog>
  );
}
