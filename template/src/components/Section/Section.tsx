import { DynamicStyleSheet } from 'keelson/style';
import { Text } from 'keelson/ui';
import type { PropsWithChildren, ReactNode } from 'react';
import { View } from 'react-native';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  section: { gap: spacing.md },
  header: {
    flexDirection: 'row',
    flexWrap: 'wrap',
    alignItems: 'center',
    justifyContent: 'space-between',
  },
}));

interface SectionProps extends PropsWithChildren {
  /** The section's heading. */
  title: string;
  /** A button at the end of the heading's row. */
  action?: ReactNode;
}

export function Section({ title, action, children }: SectionProps) {
  const styles = useStyles();
  return (
    <View style={styles.section}>
      <View style={styles.header}>
        <Text variant="subheading" level={2}>
          {title}
        </Text>
        {action}
      </View>
      {children}
    </View>
  );
}
