import { DynamicStyleSheet } from 'keelson/style';
import { View } from 'react-native';

import { useT } from '../locales';
import { Text } from '../Text';
import type { Size } from '../theme/scales';
import type { BoxProps } from '../theme/BoxProps';
import { Spinner } from './Spinner';

export interface LoadingProps extends BoxProps {
  /** What is loading, shown with the spinner. Without it, screen readers hear "Loading". */
  label?: string;
  /** `sm` sits in a line of content; `md` and `lg` centre themselves in the free space. */
  size?: Size;
}

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  root: {
    alignItems: 'center',
    justifyContent: 'center',
    variants: {
      inline: {
        true: { flexDirection: 'row', gap: spacing.sm },
        false: { flexGrow: 1, gap: spacing.md, padding: spacing.xl },
      },
    },
  },
  label: { flexShrink: 1 },
}));

export function Loading({ label, size = 'md', style, ...rest }: LoadingProps) {
  const t = useT();
  const styles = useStyles({ inline: size === 'sm' });

  return (
    <View
      accessible
      role="progressbar"
      aria-busy
      aria-label={label ?? t('loading')}
      {...rest}
      style={[styles.root, style]}
    >
      <Spinner tone="brand" large={size === 'lg'} />
      {label ? (
        <Text variant="label" weight="regular" tone="secondary" align="center" style={styles.label}>
          {label}
        </Text>
      ) : null}
    </View>
  );
}
