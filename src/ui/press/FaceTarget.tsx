import { DynamicStyleSheet } from 'keelson/style';
import type { ReactNode } from 'react';
import type { StyleProp, ViewStyle } from 'react-native';

import { AnimatedView } from '../motion/AnimatedView';
import { useAnimatedPress } from '../motion/useAnimatedPress';
import { BORDER_WIDTH, FOCUS_RING_WIDTH } from '../theme/scales';
import { part } from '../web/part';
import { Target } from './Target';
import type { TargetProps } from './Target.types';

interface FaceTargetProps extends TargetProps {
  children: ReactNode;
  faceStyle: StyleProp<ViewStyle>;
  /** Keeps a selected face distinct where forced colours remove its fill. */
  selected?: boolean;
}

const useStyles = DynamicStyleSheet.create((theme) => ({
  target: { justifyContent: 'center' },
  face: {
    flexDirection: 'row',
    alignItems: 'center',
    justifyContent: 'center',
    // Forced colours paint a transparent border, which gives a filled control its shape back.
    borderWidth: BORDER_WIDTH,
    borderColor: 'transparent',
    outlineColor: theme.colors.border.focus,
    outlineOffset: FOCUS_RING_WIDTH,
  },
}));

/** A target whose visible face may be smaller than 44 points, and shrinks while pressed. */
export function FaceTarget({
  children,
  style,
  faceStyle,
  hoveredStyle,
  pressedStyle,
  selected,
  onPressIn,
  onPressOut,
  ...rest
}: FaceTargetProps) {
  const styles = useStyles();
  const press = useAnimatedPress();
  const responds = !rest.disabled && !rest['aria-busy'];

  return (
    <Target
      {...rest}
      {...part('face-target')}
      style={[styles.target, style]}
      onPressIn={(event) => {
        if (responds) press.onPressIn();
        onPressIn?.(event);
      }}
      onPressOut={(event) => {
        press.onPressOut();
        onPressOut?.(event);
      }}
    >
      {({ hovered, pressed }) => (
        <AnimatedView
          {...part('face', selected && 'selected')}
          style={[
            styles.face,
            faceStyle,
            responds && hovered && hoveredStyle,
            responds && pressed && pressedStyle,
            press.style,
          ]}
        >
          {children}
        </AnimatedView>
      )}
    </Target>
  );
}
