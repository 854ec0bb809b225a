import { View } from 'react-native';

import type { FieldState } from '../field/useFieldState';
import { useFrameStyles } from '../field/useFrameStyles';
import { Text } from '../Text';
import { part } from '../web/part';
import { useStyles } from './CodeInput.styles';

interface CodeCellProps {
  digit: string | undefined;
  state: FieldState;
  invalid: boolean;
}

export function CodeCell({ digit, state, invalid }: CodeCellProps) {
  const styles = useStyles();
  const { frame } = useFrameStyles({ state, invalid });

  return (
    <View {...part('field')} style={[frame, styles.cell]}>
      {digit ? (
        <Text variant="heading">{digit}</Text>
      ) : (
        state === 'focused' && <View style={styles.caret} />
      )}
    </View>
  );
}
