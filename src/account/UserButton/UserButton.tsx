import { signOut, useUser } from 'keelson/auth';
import { DynamicStyleSheet } from 'keelson/style';
import { Avatar, Card, Menu, Text } from 'keelson/ui';
import LogOut from 'lucide-react-native/icons/log-out';
import UserCog from 'lucide-react-native/icons/user-cog';

import { useT } from '../messages';
import { nameOf } from '../nameOf';
import { useUserProfileModal } from '../profile/useUserProfileModal';

export interface UserButtonProps {
  /** Shows the user's name beside the picture, and fills its column. */
  showName?: boolean;
  /** Opens the app's own account page, in place of the profile dialog. */
  onManage?(): void;
}

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, borderRadius } }) => ({
  menu: { variants: { showName: { true: { alignItems: 'stretch' } } } },
  trigger: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: spacing.sm,
    variants: {
      showName: {
        true: { padding: spacing.sm },
        false: { padding: spacing.xxs, borderRadius: borderRadius.full },
      },
    },
  },
  name: { flexShrink: 1 },
}));

/** The user's picture, which opens a menu to manage the account or sign out. */
export function UserButton({ showName = false, onManage }: UserButtonProps) {
  const t = useT();
  const styles = useStyles({ showName });
  const { user } = useUser();
  const profile = useUserProfileModal();
  if (!user) return null;

  const name = nameOf(user) ?? t('profile.account');
  // The button is named by what is in it, so that its name has the text that it shows.
  const action = t('profile.menu');
  const pictureLabel = showName ? action : t('actions.named', { action, name });
  const items = [
    { key: 'manage', label: t('profile.manage'), icon: UserCog, onPress: onManage ?? profile.open },
    { key: 'signOut', label: t('actions.signOut'), icon: LogOut, onPress: signOut },
  ];

  return (
    <>
      <Menu
        label={t('profile.menu')}
        items={items}
        style={styles.menu}
        trigger={(props) => (
          <Card padding="none" {...props} style={styles.trigger}>
            <Avatar
              aria-label={pictureLabel}
              name={name}
              source={user.image}
              size={showName ? 'sm' : 'md'}
            />
            {showName && (
              <Text variant="label" numberOfLines={1} style={styles.name}>
                {name}
              </Text>
            )}
          </Card>
        )}
      />
      {profile.modal}
    </>
  );
}
