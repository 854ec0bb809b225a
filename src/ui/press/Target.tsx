import { DynamicStyleSheet } from 'keelson/style';
import { Pressable, type GestureResponderEvent } from 'react-native';

import { DISABLED_OPACITY, FOCUS_RING_WIDTH, TOUCH_TARGET } from '../theme/scales';
import { part } from '../web/part';
import { followLink } from './followLink';
import type { PressState, TargetProps } from './Target.types';

const useStyles = DynamicStyleSheet.create((theme) => ({
  target: {
    minWidth: TOUCH_TARGET,
    minHeight: TOUCH_TARGET,
    outlineColor: theme.colors.border.focus,
    // Inside the edge, where a card or a scroll view can't clip it.
    outlineOffset: -FOCUS_RING_WIDTH,
    variants: { disabled: { true: { opacity: DISABLED_OPACITY } } },
  },
}));

/** The base of everything that can be pressed: a 44-point button or link with a focus ring. */
export function Target(props: TargetProps) {
  const { href, onPress, disabled = false, style, hoveredStyle, pressedStyle, ...rest } = props;
  const styles = useStyles({ disabled });
  const busy = props['aria-busy'];

  function handlePress(event: GestureResponderEvent) {
    // A busy control stays enabled, because disabling it would drop the keyboard's focus.
    if (busy) event.preventDefault();
    else if (href === undefined) onPress?.(event);
    else followLink(event, href, props);
  }

  return (
    <Pressable
      role={href === undefined ? 'button' : 'link'}
      {...part('target')}
      {...rest}
      {...(!disabled && { href })}
      disabled={disabled}
      onPress={handlePress}
      style={({ hovered, pressed }: PressState) => [
        styles.target,
        style,
        hovered && !disabled && hoveredStyle,
        pressed && pressedStyle,
      ]}
    />
  );
}
