import { DynamicStyleSheet } from 'keelson/style';
import type { PropsWithChildren } from 'react';
import { View } from 'react-native';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: spacing.sm },
}));

/** Examples side by side, on as many lines as they need. */
export function Row({ children }: PropsWithChildren) {
  const styles = useStyles();
  return <View style={styles.row}>{children}</View>;
}
