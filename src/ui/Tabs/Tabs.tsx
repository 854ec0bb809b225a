import { useDirection } from 'keelson/i18n';
import { useId, type ReactNode } from 'react';
import { View } from 'react-native';

import { Icon, type IconSource } from '../Icon';
import { Target } from '../press/Target';
import { useControllable } from '../state/useControllable';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { keys, type KeyEvent } from '../web/keys';
import { moveFocus } from '../web/moveFocus';
import { part } from '../web/part';
import { tabStopProps } from '../web/tabStopProps';
import { useStyles } from './Tabs.styles';

export interface TabsItem<Key extends string = string> {
  key: Key;
  label: string;
  /** Mounted only while its tab is selected. */
  content: ReactNode;
  icon?: IconSource;
  disabled?: boolean;
}

export interface TabsProps<Key extends string = string> extends BoxProps {
  /** The accessible name of the row of tabs. */
  label: string;
  items: readonly TabsItem<Key>[];
  value?: Key;
  /** Defaults to the first tab that is enabled. */
  defaultValue?: Key;
  onValueChange?: (key: Key) => void;
  /** Stretches the tabs to fill their row. */
  fullWidth?: boolean;
}

export function Tabs<Key extends string>({
  label,
  items,
  value,
  defaultValue,
  onValueChange,
  fullWidth = false,
  ...rest
}: TabsProps<Key>) {
  const styles = useStyles({ fullWidth });
  const direction = useDirection();
  const panelId = useId();
  const [current, setCurrent] = useControllable<Key | undefined, Key>(
    value,
    defaultValue,
    onValueChange,
  );
  const firstEnabled = items.find((item) => !item.disabled);
  const shown = items.find((item) => item.key === current) ?? firstEnabled;
  const tabStop = shown?.disabled ? firstEnabled : shown;

  function select(item: TabsItem<Key> | undefined) {
    if (item && item !== shown) setCurrent(item.key);
  }

  function handleKey(event: KeyEvent) {
    // These scroll the page.
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') return false;
    const index = moveFocus(event, '[role=tab]', direction);
    if (index !== undefined) select(items[index]);
    return index !== undefined;
  }

  return (
    <View {...rest}>
      <View role="tablist" aria-label={label} {...keys(handleKey)} style={styles.list}>
        {items.map((item) => {
          const selected = item === shown;
          const tone = selected ? 'brand' : 'secondary';
          return (
            <Target
              key={item.key}
              role="tab"
              aria-selected={selected}
              aria-controls={selected ? panelId : undefined}
              {...tabStopProps(item === tabStop)}
              disabled={item.disabled}
              onPress={() => select(item)}
              style={styles.tab}
              hoveredStyle={styles.hovered}
              pressedStyle={styles.pressed}
            >
              {item.icon && <Icon icon={item.icon} size="sm" tone={tone} />}
              <Text variant="label" tone={tone} style={styles.label}>
                {item.label}
              </Text>
              {selected && <View {...part('ink')} style={styles.indicator} />}
            </Target>
          );
        })}
      </View>
      {shown && (
        <View
          key={shown.key}
          id={panelId}
          role="tabpanel"
          aria-label={shown.label}
          {...tabStopProps(true)}
          {...part('scroller')}
          style={styles.panel}
        >
          {typeof shown.content === 'string' ? <Text>{shown.content}</Text> : shown.content}
        </View>
      )}
    </View>
  );
}
