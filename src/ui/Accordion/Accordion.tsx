import ChevronDown from 'lucide-react-native/icons/chevron-down';
import { useId } from 'react';
import { View } from 'react-native';

import { Icon } from '../Icon';
import { Target } from '../press/Target';
import { useControllable } from '../state/useControllable';
import { Text } from '../Text';
import { keys, type KeyEvent } from '../web/keys';
import { moveFocus } from '../web/moveFocus';
import { part } from '../web/part';
import { useStyles } from './Accordion.styles';
import type { AccordionProps } from './Accordion.types';

export function Accordion({
  items,
  value,
  defaultValue = [],
  onValueChange,
  multiple,
  level = 3,
  variant = 'outlined',
  style,
  ...rest
}: AccordionProps) {
  const styles = useStyles({ variant });
  const id = useId();
  const [openKeys, setOpenKeys] = useControllable<readonly string[], string[]>(
    value,
    defaultValue,
    onValueChange,
  );

  function toggle(key: string) {
    if (openKeys.includes(key)) setOpenKeys(openKeys.filter((other) => other !== key));
    else setOpenKeys(multiple ? [...openKeys, key] : [key]);
  }

  function handleKey(event: KeyEvent) {
    if (!['ArrowDown', 'ArrowUp', 'Home', 'End'].includes(event.key)) return false;
    // By id, to leave out the headers of an accordion inside this one.
    return moveFocus(event, `[id^="${id}-header"]`, 'ltr') !== undefined;
  }

  return (
    <View {...rest} {...keys(handleKey)} style={[styles.accordion, style]}>
      {items.map((item, index) => {
        const open = openKeys.includes(item.key);
        const panelId = `${id}-panel-${index}`;
        return (
          <View key={item.key} style={index > 0 && styles.divided}>
            <View role="heading" aria-level={level}>
              <Target
                id={`${id}-header-${index}`}
                aria-expanded={open}
                aria-controls={open ? panelId : undefined}
                disabled={item.disabled}
                onPress={() => toggle(item.key)}
                style={styles.header}
                hoveredStyle={styles.hovered}
                pressedStyle={styles.pressed}
              >
                {item.icon && <Icon icon={item.icon} tone="secondary" />}
                <Text weight="medium" style={styles.label}>
                  {item.label}
                </Text>
                <View {...part('glide')} style={open && styles.turned}>
                  <Icon icon={ChevronDown} size="sm" tone="secondary" />
                </View>
              </Target>
            </View>
            {open && (
              <View id={panelId} style={styles.panel}>
                {typeof item.content === 'string' ? (
                  <Text tone="secondary">{item.content}</Text>
                ) : (
                  item.content
                )}
              </View>
            )}
          </View>
        );
      })}
    </View>
  );
}
