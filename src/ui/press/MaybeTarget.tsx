import type { ReactNode } from 'react';
import { View, type ViewProps } from 'react-native';

import { Target } from './Target';
import type { TargetProps } from './Target.types';

/** A target if there is something to press it for, and otherwise a plain view. */
export function MaybeTarget(props: TargetProps & { children?: ReactNode }) {
  if (props.onPress || props.onLongPress || props.href !== undefined) return <Target {...props} />;

  const { hoveredStyle, pressedStyle, disabled, ...rest } = props;
  // A name means nothing to a screen reader without a role.
  return <View role={props['aria-label'] ? 'group' : undefined} {...(rest as ViewProps)} />;
}
