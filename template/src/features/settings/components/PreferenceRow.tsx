import { SegmentedControl, Text, type SegmentedControlProps } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from './Settings.styles';

export function PreferenceRow<Value extends string>({
  hint,
  ...choice
}: SegmentedControlProps<Value> & { hint: string }) {
  const styles = useStyles();
  return (
    <View style={styles.row}>
      <View style={styles.words}>
        <Text weight="medium">{choice.label}</Text>
        <Text variant="label" weight="regular" tone="secondary">
          {hint}
        </Text>
      </View>
      <SegmentedControl {...choice} style={styles.choices} />
    </View>
  );
}
