import { View } from 'react-native';

import { AboveKeyboard } from '../keyboard/AboveKeyboard';
import { Scroller } from '../scroll/Scroller';
import { useSafeAreaStyles, useStyles } from './ScreenContainer.styles';
import type { ScreenContainerProps } from './ScreenContainer.types';

const ALL_EDGES = ['top', 'bottom', 'left', 'right'] as const;

export function ScreenContainer({
  scroll = true,
  width = 'readable',
  centered = false,
  padded = true,
  edges = ALL_EDGES,
  refreshControl,
  contentStyle,
  style,
  children,
  ...rest
}: ScreenContainerProps) {
  const styles = useStyles({ scroll, width, centered, padded });
  const safeArea = useSafeAreaStyles();
  const content = <View style={[styles.content, contentStyle]}>{children}</View>;

  return (
    <View role="main" {...rest} style={[styles.screen, edges.map((edge) => safeArea[edge]), style]}>
      <AboveKeyboard>
        {scroll ? (
          <Scroller contentContainerStyle={styles.page} refreshControl={refreshControl}>
            {content}
          </Scroller>
        ) : (
          <View style={styles.page}>{content}</View>
        )}
      </AboveKeyboard>
    </View>
  );
}
