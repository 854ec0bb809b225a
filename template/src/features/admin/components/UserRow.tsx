import { useUser } from 'keelson/auth';
import { useFormat } from 'keelson/i18n';
import { Avatar, Badge, StatusBadge, Text } from 'keelson/ui';
import { View } from 'react-native';

import { useChoiceName } from '../hooks/useChoiceName';
import { useT } from '../locales';
import type { ListedUser } from '../services/adminApi';
import { useStyles } from './Admin.styles';
import { UserActions } from './UserActions';

export function UserRow({ item: user }: { item: ListedUser }) {
  const t = useT();
  const styles = useStyles();
  const format = useFormat();
  const nameOf = useChoiceName();
  const isSelf = useUser().user?.id === user.id;
  // Names can be empty or shared, so actions name the account by what it signs in with.
  const identifier = user.email ?? user.username ?? user.phoneNumber ?? user.id;

  return (
    <View style={styles.row} testID="user-row">
      <Avatar name={user.name || identifier} />
      <View style={styles.summary}>
        <View style={styles.words}>
          <Text weight="medium">{user.name || identifier}</Text>
          {user.name ? (
            <Text variant="label" weight="regular" tone="secondary">
              {identifier}
            </Text>
          ) : null}
          <Text variant="caption" tone={user.ban ? 'error' : 'secondary'}>
            {user.ban
              ? t('ban.since', { date: format.date(user.ban.since), reason: user.ban.reason })
              : t('users.joined', { date: format.date(user.createdAt) })}
          </Text>
        </View>
        <View style={styles.badges}>
          {isSelf && <Badge tone="info" label={t('users.you')} />}
          {user.ban && <StatusBadge tone="error" label={t('ban.badge')} />}
          {user.role !== 'user' && <Badge tone="brand" label={nameOf(user.role)} />}
          <Badge label={nameOf(user.plan)} />
        </View>
      </View>
      <UserActions user={user} name={identifier} isSelf={isSelf} />
    </View>
  );
}
