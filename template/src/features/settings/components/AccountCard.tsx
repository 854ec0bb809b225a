import { signOut, useAuthStore } from 'keelson/auth';
import { useTranslation } from 'keelson/i18n';
import { Avatar, Button, Card, Text } from 'keelson/ui';
import LogOut from 'lucide-react-native/icons/log-out';
import { View } from 'react-native';

import { useStyles } from './Settings.styles';

export function AccountCard() {
  const { t } = useTranslation();
  const styles = useStyles();
  const user = useAuthStore((state) => state.session?.user);
  const name = user?.name || user?.email || '';

  return (
    <Card>
      <View style={styles.row}>
        <View style={styles.identity}>
          <Avatar name={name} />
          <View style={styles.words}>
            <Text weight="semibold">{name}</Text>
            {user?.name ? <Text tone="secondary">{user.email}</Text> : null}
          </View>
        </View>
        <Button
          fullWidth
          variant="secondary"
          icon={LogOut}
          label={t('auth.signOut')}
          onPress={signOut}
        />
      </View>
    </Card>
  );
}
