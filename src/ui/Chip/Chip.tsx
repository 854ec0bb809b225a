import Check from 'lucide-react-native/icons/check';
import X from 'lucide-react-native/icons/x';
import { View, type GestureResponderEvent } from 'react-native';

import { Icon } from '../Icon';
import { useT } from '../locales';
import { FaceTarget } from '../press/FaceTarget';
import { useControllable } from '../state/useControllable';
import { Text } from '../Text';
import { useStyles } from './Chip.styles';
import type { ChipProps } from './Chip.types';

export function Chip({
  label,
  icon,
  size = 'md',
  selected,
  defaultSelected,
  onSelectedChange,
  onPress,
  onRemove,
  style,
  ref,
  ...rest
}: ChipProps) {
  const t = useT();
  const [isSelected, setSelected] = useControllable(
    selected,
    defaultSelected ?? false,
    onSelectedChange,
  );
  const styles = useStyles({ size, selected: isSelected, removable: !!onRemove });
  const toggles = (selected ?? defaultSelected ?? onSelectedChange) !== undefined;
  const pressable = !!(onPress ?? onSelectedChange ?? rest.href) || defaultSelected !== undefined;
  const shownIcon = isSelected ? Check : icon;

  function handlePress(event: GestureResponderEvent) {
    if (toggles) setSelected(!isSelected);
    onPress?.(event);
  }

  const content = (
    <>
      {shownIcon && <Icon icon={shownIcon} size="sm" tone={isSelected ? 'brand' : 'secondary'} />}
      <Text variant="label" tone={isSelected ? 'brand' : 'primary'} style={styles.label}>
        {label}
      </Text>
    </>
  );

  return (
    <View style={[styles.root, style]}>
      {pressable ? (
        <FaceTarget
          {...rest}
          ref={ref}
          {...(toggles && {
            'aria-pressed': isSelected,
            accessibilityState: { selected: isSelected },
          })}
          selected={isSelected}
          onPress={toggles ? handlePress : onPress}
          faceStyle={styles.face}
          hoveredStyle={styles.hovered}
          pressedStyle={styles.pressed}
        >
          {content}
        </FaceTarget>
      ) : (
        <View
          ref={ref}
          testID={rest.testID}
          aria-disabled={rest.disabled}
          style={[styles.face, rest.disabled && styles.dimmed]}
        >
          {content}
        </View>
      )}
      {onRemove && (
        <FaceTarget
          aria-label={t('remove', { label })}
          disabled={rest.disabled}
          onPress={() => onRemove()}
          style={styles.remove}
          faceStyle={styles.removeFace}
          hoveredStyle={styles.removeHovered}
          pressedStyle={styles.removeHovered}
        >
          <Icon icon={X} size="xs" tone="secondary" />
        </FaceTarget>
      )}
    </View>
  );
}
