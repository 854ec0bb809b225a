import { DynamicStyleSheet } from 'keelson/style';
import { Card, Text } from 'keelson/ui';
import type { PropsWithChildren } from 'react';
import { View } from 'react-native';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  specimen: { gap: spacing.sm },
  examples: { gap: spacing.lg },
}));

/** One component's examples, one under another, below its name. */
export function Specimen({ name, children }: PropsWithChildren<{ name: string }>) {
  const styles = useStyles();
  return (
    <View style={styles.specimen}>
      <Text variant="subheading" level={3}>
        {name}
      </Text>
      <Card>
        <View style={styles.examples}>{children}</View>
      </Card>
    </View>
  );
}
