import { Link } from 'expo-router';
import { usePrefetchItem, type Shown } from 'keelson/data';
import { ListItem, Text } from 'keelson/ui';
import { View } from 'react-native';

import type { Feature } from './Feature';
import { useStyles } from './resource.styles';
import { UnsentBadge } from './UnsentBadge';

interface ItemRowProps<Item extends { id: string }, Input> {
  feature: Feature<Item, Input>;
  item: Shown<Item>;
  subtitle?: string;
  /** Text at the end of the row, such as a price. */
  value?: string;
  testID?: string;
}

export function ItemRow<Item extends { id: string }, Input>({
  feature,
  item,
  value,
  ...row
}: ItemRowProps<Item, Input>) {
  const styles = useStyles();
  const prefetch = usePrefetchItem(feature.resource);
  const trailing = (
    <View style={styles.trailing}>
      {value ? <Text weight="medium">{value}</Text> : null}
      {item.unsent && <UnsentBadge state={item.unsent} />}
    </View>
  );
  return (
    <Link href={`${feature.href}/${item.id}`} withAnchor asChild>
      <ListItem
        {...row}
        icon={feature.icon}
        title={feature.resource.label(item)}
        trailing={trailing}
        onPressIn={() => prefetch(item)}
      />
    </Link>
  );
}
