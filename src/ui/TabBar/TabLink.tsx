import { useFormat } from 'keelson/i18n';
import { View } from 'react-native';

import { Icon } from '../Icon';
import { Target } from '../press/Target';
import { Text } from '../Text';
import { part } from '../web/part';
import type { TabBarItem } from './TabBar.types';
import { useStyles } from './TabLink.styles';

interface TabLinkProps {
  item: TabBarItem;
  current: boolean;
  onPress: () => void;
}

const LARGEST_COUNT = 99;

function Count({ value }: { value: number }) {
  const count = useFormat().number(Math.min(value, LARGEST_COUNT));
  return value > LARGEST_COUNT ? `${count}+` : count;
}

export function TabLink({
  item: { label, icon, href, badge, disabled, testID },
  current,
  onPress,
}: TabLinkProps) {
  const styles = useStyles({ current });
  const tone = current ? 'brand' : 'secondary';

  return (
    <Target
      {...part('target', current && 'selected')}
      href={href}
      testID={testID}
      disabled={disabled}
      onPress={onPress}
      aria-current={current ? 'page' : undefined}
      accessibilityState={{ selected: current }}
      accessibilityShowsLargeContentViewer
      accessibilityLargeContentTitle={label}
      style={styles.link}
      hoveredStyle={!current && styles.hovered}
      pressedStyle={!current && styles.pressed}
    >
      <Icon icon={icon} tone={tone} />
      <Text
        variant="label"
        weight={current ? 'semibold' : 'medium'}
        tone={tone}
        style={styles.label}
      >
        {label}
      </Text>
      {badge ? (
        <View style={styles.badge}>
          <Text variant="caption" weight="semibold" tone="onBrand" align="center">
            {typeof badge === 'number' ? <Count value={badge} /> : badge}
          </Text>
        </View>
      ) : null}
    </Target>
  );
}
