import { DynamicStyleSheet } from 'keelson/style';
import Ellipsis from 'lucide-react-native/icons/ellipsis';
import { View } from 'react-native';

import { IconButton } from '../IconButton';
import { useT } from '../locales';
import { Menu, type MenuItem } from '../Menu';
import { Swipe } from './Swipe';
import type { SwipeableRowProps } from './SwipeableRow.types';
import { SwipeButton } from './SwipeButton';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  row: { flexDirection: 'row', alignItems: 'center' },
  content: { flex: 1 },
  menu: { marginEnd: spacing.sm },
  actions: { flexDirection: 'row' },
}));

export function SwipeableRow({
  actions,
  label,
  disabled = false,
  children,
  ...rest
}: SwipeableRowProps) {
  const t = useT();
  const styles = useStyles();
  const menuLabel = label ? t('actionsFor', { label }) : t('actions');
  const items = actions.map((action): MenuItem => ({
    ...action,
    tone: action.tone === 'error' ? 'error' : 'neutral',
  }));

  // The menu is the route for keyboards, screen readers and mice, so these would only repeat it.
  const renderActions = (close: () => void) => (
    <View aria-hidden style={styles.actions}>
      {actions.map((action) => (
        <SwipeButton key={action.key} action={action} close={close} />
      ))}
    </View>
  );

  return (
    <View {...rest}>
      <Swipe enabled={!disabled && actions.length > 0} renderActions={renderActions} label={label}>
        <View style={styles.row}>
          <View style={styles.content}>{children}</View>
          {actions.length > 0 && (
            <Menu
              label={menuLabel}
              items={items}
              disabled={disabled}
              trigger={(props) => (
                <IconButton {...props} size="sm" icon={Ellipsis} label={menuLabel} />
              )}
              style={styles.menu}
            />
          )}
        </View>
      </Swipe>
    </View>
  );
}
