import { Button, Text, type ButtonProps } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from './Settings.styles';

interface DeviceRowProps {
  label: string;
  /** How things stand, in words. */
  state: string;
  action?: Pick<ButtonProps, 'label' | 'onPress' | 'loading'>;
}

export function DeviceRow({ label, state, action }: DeviceRowProps) {
  const styles = useStyles();
  return (
    <View style={styles.row}>
      <View style={styles.words}>
        <Text weight="medium">{label}</Text>
        <Text variant="label" weight="regular" tone="secondary" aria-live="polite">
          {state}
        </Text>
      </View>
      {action ? <Button fullWidth variant="secondary" {...action} /> : null}
    </View>
  );
}
