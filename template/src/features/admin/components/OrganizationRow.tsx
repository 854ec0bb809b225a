import { Avatar, Badge, IconButton, Text } from 'keelson/ui';
import Pencil from 'lucide-react-native/icons/pencil';
import { useState } from 'react';
import { View } from 'react-native';

import { useChoiceName } from '../hooks/useChoiceName';
import { useT } from '../locales';
import { adminApi, type ListedOrganization } from '../services/adminApi';
import { useStyles } from './Admin.styles';
import { ChoiceDialog } from './ChoiceDialog';

export function OrganizationRow({ item }: { item: ListedOrganization }) {
  const { id, name, plan, memberCount } = item;
  const t = useT();
  const styles = useStyles();
  const nameOf = useChoiceName();
  const [isChoosing, setChoosing] = useState(false);

  return (
    <View style={styles.row} testID="organization-row">
      <Avatar name={name} />
      <View style={styles.summary}>
        <View style={styles.words}>
          <Text weight="medium">{name}</Text>
          <Text variant="label" weight="regular" tone="secondary">
            {t('organizations.members', { count: memberCount })}
          </Text>
        </View>
        <View style={styles.badges}>
          <Badge label={nameOf(plan)} />
        </View>
      </View>
      <IconButton
        icon={Pencil}
        label={t('organizations.changePlan', { name })}
        onPress={() => setChoosing(true)}
      />
      <ChoiceDialog
        kind="plans"
        open={isChoosing}
        name={name}
        current={plan}
        save={(choice) => adminApi.setOrganizationPlan(id, choice)}
        onClose={() => setChoosing(false)}
      />
    </View>
  );
}
