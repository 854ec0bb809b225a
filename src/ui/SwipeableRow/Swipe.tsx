import { useDirection } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { useEffect, useRef } from 'react';
import { I18nManager, View } from 'react-native';
import Swipeable, { type SwipeableMethods } from 'react-native-gesture-handler/ReanimatedSwipeable';

import type { SwipeProps } from './SwipeableRow.types';

const useStyles = DynamicStyleSheet.create(({ colors }) => ({
  // Swipeable finds its left and right by the device's direction, which may not be the app's.
  frame: { direction: I18nManager.isRTL ? 'rtl' : 'ltr' },
  directed: { variants: { direction: { ltr: { direction: 'ltr' }, rtl: { direction: 'rtl' } } } },
  cover: { backgroundColor: colors.background.surface },
  actions: { flexDirection: 'row' },
}));

export function Swipe({ enabled, label, renderActions, children }: SwipeProps) {
  const direction = useDirection();
  const styles = useStyles({ direction });
  const row = useRef<SwipeableMethods>(null);

  // A recycled row must not come back open, offering to delete something else.
  useEffect(() => row.current?.reset(), [label, enabled, direction]);

  const actions = (_progress: unknown, _offset: unknown, { close }: SwipeableMethods) => (
    <View style={[styles.actions, styles.directed]}>{renderActions(close)}</View>
  );

  return (
    <Swipeable
      ref={row}
      enabled={enabled}
      overshootLeft={false}
      overshootRight={false}
      renderLeftActions={direction === 'rtl' ? actions : undefined}
      renderRightActions={direction === 'rtl' ? undefined : actions}
      containerStyle={styles.frame}
      childrenContainerStyle={[styles.cover, styles.directed]}
    >
      {children}
    </Swipeable>
  );
}
