import { Host, Picker, Text } from '@expo/ui/swift-ui';
import {
  accessibilityLabel,
  controlSize,
  disabled as disabledModifier,
  pickerStyle,
  tag,
} from '@expo/ui/swift-ui/modifiers';
import { StyleSheet, View } from 'react-native';

import { TOUCH_TARGET } from '../theme/scales';
import { useHostAppearance } from '../theme/useHostAppearance';
import type { SegmentsProps } from './SegmentedControl.types';

const styles = StyleSheet.create({ root: { minHeight: TOUCH_TARGET, justifyContent: 'center' } });

export function Segments({
  label,
  options,
  selectedIndex,
  onSelect,
  disabled,
  style,
  ...rest
}: SegmentsProps) {
  const appearance = useHostAppearance();

  return (
    <View {...rest} style={[styles.root, style]}>
      <Host {...appearance} matchContents={{ vertical: true }} ignoreSafeArea="all">
        <Picker
          label={label}
          selection={selectedIndex}
          onSelectionChange={onSelect}
          modifiers={[
            pickerStyle('segmented'),
            controlSize('large'),
            accessibilityLabel(label),
            disabledModifier(disabled),
          ]}
        >
          {options.map((option, index) => (
            <Text key={option.value} modifiers={[tag(index)]}>
              {option.label}
            </Text>
          ))}
        </Picker>
      </Host>
    </View>
  );
}
