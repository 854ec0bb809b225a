import { IconButton, Menu, snackbar, type MenuItem } from 'keelson/ui';
import Ban from 'lucide-react-native/icons/ban';
import CreditCard from 'lucide-react-native/icons/credit-card';
import Ellipsis from 'lucide-react-native/icons/ellipsis';
import Shield from 'lucide-react-native/icons/shield';
import Undo from 'lucide-react-native/icons/undo-2';
import { useState } from 'react';

import { useErrorMessage } from '@/api/useErrorMessage';

import { useAdminChange } from '../hooks/useAdmin';
import { useT } from '../locales';
import { adminApi, type ListedUser } from '../services/adminApi';
import { BanDialog } from './BanDialog';
import { ChoiceDialog } from './ChoiceDialog';

interface UserActionsProps {
  user: ListedUser;
  /** What the menu and its dialogs call the user. */
  name: string;
  /** Admins can't ban themselves. */
  isSelf: boolean;
}

export function UserActions({ user, name, isSelf }: UserActionsProps) {
  const t = useT();
  const messageFor = useErrorMessage();
  const unban = useAdminChange(() => adminApi.unban(user.id));
  const [dialog, setDialog] = useState<'roles' | 'plans' | 'ban'>();
  const close = () => setDialog(undefined);

  function liftBan() {
    unban.mutate(undefined, {
      onSuccess: () => snackbar.show({ message: t('ban.lifted') }),
      onError: (error) => snackbar.show({ tone: 'error', message: messageFor(error) }),
    });
  }

  const banItem: MenuItem = user.ban
    ? { key: 'unban', label: t('ban.lift'), icon: Undo, onPress: liftBan }
    : {
        key: 'ban',
        label: t('ban.action'),
        icon: Ban,
        tone: 'error',
        onPress: () => setDialog('ban'),
      };
  const items: MenuItem[] = [
    { key: 'role', label: t('roles.change'), icon: Shield, onPress: () => setDialog('roles') },
    { key: 'plan', label: t('plans.change'), icon: CreditCard, onPress: () => setDialog('plans') },
    ...(isSelf ? [] : [banItem]),
  ];
  const label = t('users.manage', { name });

  return (
    <>
      <Menu
        label={label}
        items={items}
        trigger={(props) => (
          <IconButton icon={Ellipsis} label={label} loading={unban.isPending} {...props} />
        )}
      />
      <ChoiceDialog
        kind="roles"
        open={dialog === 'roles'}
        name={name}
        current={user.role}
        save={(role) => adminApi.setRole(user.id, role)}
        onClose={close}
      />
      <ChoiceDialog
        kind="plans"
        open={dialog === 'plans'}
        name={name}
        current={user.plan}
        save={(plan) => adminApi.setUserPlan(user.id, plan)}
        onClose={close}
      />
      <BanDialog open={dialog === 'ban'} userId={user.id} name={name} onClose={close} />
    </>
  );
}
