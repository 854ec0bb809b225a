import { DynamicStyleSheet } from 'keelson/style';
import Check from 'lucide-react-native/icons/check';
import { useEffect, useRef } from 'react';
import type { ViewInstance } from 'react-native';

import { Icon } from '../Icon';
import { Target } from '../press/Target';
import { Text } from '../Text';
import type { DropdownItem } from './Dropdown.types';

interface DropdownRowProps {
  item: DropdownItem;
  active: boolean;
  /** Absent in a menu. */
  selected: boolean | undefined;
  onPoint: () => void;
  onPress: () => void;
}

const useStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  row: {
    flexDirection: 'row',
    alignItems: 'center',
    gap: metrics.spacing.md,
    paddingHorizontal: metrics.spacing.md,
    paddingVertical: metrics.spacingV.sm,
    borderRadius: metrics.borderRadius.md,
    variants: { active: { true: { backgroundColor: colors.background.hover } } },
  },
  pressed: { backgroundColor: colors.background.pressed },
  label: { flexGrow: 1, flexShrink: 1 },
}));

export function DropdownRow({ item, active, selected, onPoint, onPress }: DropdownRowProps) {
  const styles = useStyles({ active });
  const row = useRef<ViewInstance>(null);
  const destructive = item.tone === 'error';

  useEffect(() => {
    if (!active) return;
    const element = row.current as unknown as HTMLElement;
    element.focus({ preventScroll: true });
    element.scrollIntoView({ block: 'nearest' });
  }, [active]);

  return (
    <Target
      ref={row}
      role={selected === undefined ? 'menuitem' : 'option'}
      aria-selected={selected}
      tabIndex={active ? 0 : -1}
      disabled={item.disabled}
      // Not on hover, which a list scrolling under a still pointer also causes.
      onPointerMove={onPoint}
      onPress={onPress}
      style={styles.row}
      pressedStyle={styles.pressed}
    >
      {item.icon && <Icon icon={item.icon} size="sm" tone={destructive ? 'error' : 'secondary'} />}
      <Text tone={destructive ? 'error' : 'primary'} style={styles.label}>
        {item.label}
      </Text>
      {selected && <Icon icon={Check} size="sm" tone="brand" />}
    </Target>
  );
}
