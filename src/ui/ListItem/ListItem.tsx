import ChevronRight from 'lucide-react-native/icons/chevron-right';
import { View } from 'react-native';

import { Icon } from '../Icon';
import { MaybeTarget } from '../press/MaybeTarget';
import { Text } from '../Text';
import { useStyles } from './ListItem.styles';
import type { ListItemProps } from './ListItem.types';

export function ListItem({
  title,
  subtitle,
  icon,
  leading,
  trailing,
  accessory,
  chevron,
  numberOfLines,
  style,
  ...rest
}: ListItemProps) {
  const styles = useStyles();
  const tile = icon && (
    <View style={styles.tile}>
      <Icon icon={icon} tone="secondary" />
    </View>
  );

  const row = (
    <MaybeTarget
      {...rest}
      style={[styles.row, accessory ? styles.fill : style]}
      hoveredStyle={styles.hovered}
      pressedStyle={styles.pressed}
    >
      {leading ?? tile}
      <View style={styles.fill}>
        <Text weight="medium" numberOfLines={numberOfLines}>
          {title}
        </Text>
        {subtitle ? (
          <Text variant="label" weight="regular" tone="secondary" numberOfLines={numberOfLines}>
            {subtitle}
          </Text>
        ) : null}
      </View>
      {trailing || trailing === 0 ? (
        <View style={styles.trailing}>
          {typeof trailing === 'object' ? (
            trailing
          ) : (
            <Text tone="secondary" align="end">
              {trailing}
            </Text>
          )}
        </View>
      ) : null}
      {(chevron ?? rest.href !== undefined) && (
        <Icon icon={ChevronRight} size="sm" tone="secondary" />
      )}
    </MaybeTarget>
  );

  if (!accessory) return row;
  return (
    <View style={[styles.withAccessory, style]}>
      {row}
      <View style={styles.accessory}>{accessory}</View>
    </View>
  );
}
