import {
  Host,
  SegmentedButton,
  SingleChoiceSegmentedButtonRow,
  Text,
} from '@expo/ui/jetpack-compose';
import { fillMaxWidth } from '@expo/ui/jetpack-compose/modifiers';
import { useTheme } from 'keelson/style';
import { View } from 'react-native';

import { useHostAppearance } from '../theme/useHostAppearance';
import type { SegmentsProps } from './SegmentedControl.types';

export function Segments({
  label,
  options,
  selectedIndex,
  onSelect,
  disabled,
  ...rest
}: SegmentsProps) {
  const appearance = useHostAppearance();
  const { brand, background, border, text } = useTheme().colors;
  const colors = {
    activeContainerColor: brand.subtle,
    activeContentColor: text.brand,
    activeBorderColor: border.control,
    inactiveContainerColor: background.surface,
    inactiveContentColor: text.primary,
    inactiveBorderColor: border.control,
  };

  return (
    <View role="radiogroup" aria-label={label} {...rest}>
      <Host {...appearance} matchContents={{ vertical: true }}>
        <SingleChoiceSegmentedButtonRow modifiers={[fillMaxWidth()]}>
          {options.map((option, index) => (
            <SegmentedButton
              key={option.value}
              selected={index === selectedIndex}
              enabled={!disabled}
              colors={colors}
              onClick={() => onSelect(index)}
            >
              <SegmentedButton.Label>
                <Text>{option.label}</Text>
              </SegmentedButton.Label>
            </SegmentedButton>
          ))}
        </SingleChoiceSegmentedButtonRow>
      </Host>
    </View>
  );
}
