import { DynamicStyleSheet } from 'keelson/style';

import { Icon } from '../Icon';
import { Target } from '../press/Target';
import { Text } from '../Text';
import { inkOnTint, tintVariants } from '../theme/tint';
import type { SwipeAction } from './SwipeableRow.types';

const MIN_WIDTH = 76;

const useStyles = DynamicStyleSheet.create((theme) => ({
  button: {
    minWidth: MIN_WIDTH,
    alignItems: 'center',
    justifyContent: 'center',
    paddingHorizontal: theme.metrics.spacing.md,
    variants: { tone: tintVariants(theme) },
  },
  pressed: { backgroundColor: theme.colors.background.pressed },
}));

export function SwipeButton({ action, close }: { action: SwipeAction; close: () => void }) {
  const { label, icon, tone = 'neutral', disabled } = action;
  const styles = useStyles({ tone });

  function handlePress() {
    close();
    action.onPress();
  }

  return (
    <Target
      tabIndex={-1}
      disabled={disabled}
      onPress={handlePress}
      style={styles.button}
      pressedStyle={styles.pressed}
    >
      {icon && <Icon icon={icon} tone={inkOnTint(tone)} />}
      <Text variant="caption" weight="medium" tone={inkOnTint(tone)}>
        {label}
      </Text>
    </Target>
  );
}
