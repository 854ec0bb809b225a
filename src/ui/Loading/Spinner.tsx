import { ActivityIndicator, View, type StyleProp, type ViewStyle } from 'react-native';

import type { InkTone } from '../theme/ink';
import { useIconInk } from '../theme/useIconInk';

interface SpinnerProps {
  tone: InkTone;
  large?: boolean;
  style?: StyleProp<ViewStyle>;
}

/** Only the drawing: whatever shows it tells screen readers that it is busy. */
export function Spinner({ tone, large, style }: SpinnerProps) {
  const ink = useIconInk(tone);
  return (
    <View aria-hidden style={[ink.style, style]}>
      <ActivityIndicator color={ink.color} size={large ? 'large' : 'small'} />
    </View>
  );
}
