import { useDirection } from 'keelson/i18n';
import type { KeyboardEvent } from 'react';
import { View } from 'react-native';

import { radioAfterKey } from '../accessibility/radioAfterKey';
import { Icon } from '../Icon';
import { FaceTarget } from '../press/FaceTarget';
import { Text } from '../Text';
import type { SegmentsProps } from './SegmentedControl.types';
import { useStyles } from './Segments.styles';

/** The web's control: a radio group with one tab stop. */
export function Segments({
  label,
  options,
  selectedIndex,
  onSelect,
  disabled,
  style,
  ...rest
}: SegmentsProps) {
  const styles = useStyles();
  const direction = useDirection();
  const tabStop = disabled ? -1 : Math.max(selectedIndex, 0);

  function handleKey(event: KeyboardEvent<HTMLElement>) {
    if (disabled || event.altKey || event.ctrlKey || event.metaKey) return;
    const radios = [...event.currentTarget.querySelectorAll<HTMLElement>('[role=radio]')];
    const focused = radios.indexOf(event.target as HTMLElement);
    const next = radioAfterKey(event.key, focused, radios.length, direction);
    if (next === undefined) return;
    event.preventDefault();
    radios[next]?.focus();
    onSelect(next);
  }

  // React Native's types have another shape of key event.
  const keyboard: object = { onKeyDown: handleKey };

  return (
    <View
      role="radiogroup"
      aria-label={label}
      {...rest}
      {...keyboard}
      style={[styles.track, style]}
    >
      {options.map((option, index) => {
        const selected = index === selectedIndex;
        const tone = selected ? 'primary' : 'secondary';
        return (
          <FaceTarget
            key={option.value}
            role="radio"
            aria-checked={selected}
            tabIndex={index === tabStop ? 0 : -1}
            selected={selected}
            disabled={disabled}
            onPress={() => onSelect(index)}
            style={styles.segment}
            faceStyle={[styles.face, selected && styles.selected]}
            hoveredStyle={!selected && styles.hovered}
          >
            {option.icon && <Icon icon={option.icon} size="sm" tone={tone} />}
            <Text variant="label" tone={tone} align="center" style={styles.label}>
              {option.label}
            </Text>
          </FaceTarget>
        );
      })}
    </View>
  );
}
