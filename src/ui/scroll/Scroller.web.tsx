import { DynamicStyleSheet } from 'keelson/style';
import { useRef, useState } from 'react';
import { ScrollView, type ScrollViewInstance, type ScrollViewProps } from 'react-native';

import { tabStopsIn } from '../accessibility/tabStops';
import { FOCUS_RING_WIDTH } from '../theme/scales';
import { part } from '../web/part';

const useStyles = DynamicStyleSheet.create(({ colors }) => ({
  scroller: { outlineColor: colors.border.focus, outlineOffset: -FOCUS_RING_WIDTH },
}));

/** Becomes a tab stop when it overflows and holds none, so that the keyboard can scroll it. */
export function Scroller({ style, ...rest }: ScrollViewProps) {
  const styles = useStyles();
  const scroller = useRef<ScrollViewInstance>(null);
  const [needsFocus, setNeedsFocus] = useState(false);

  function measure() {
    const element = scroller.current as unknown as HTMLElement | null;
    if (!element) return;
    setNeedsFocus(element.scrollHeight > element.clientHeight && tabStopsIn(element).length === 0);
  }

  return (
    <ScrollView
      {...rest}
      {...part('scroller')}
      ref={scroller}
      tabIndex={needsFocus ? 0 : undefined}
      onLayout={measure}
      onContentSizeChange={measure}
      style={[styles.scroller, style]}
    />
  );
}
