import type { ReactNode, Ref } from 'react';
import type {
  GestureResponderEvent,
  PressableProps,
  StyleProp,
  ViewInstance,
  ViewStyle,
} from 'react-native';

/** What everything that can be pressed accepts. */
export interface PressProps extends Omit<
  PressableProps,
  'children' | 'disabled' | 'onPress' | 'style' | 'ref'
> {
  /** With `href`, this does the navigation inside the app, and only plain clicks call it. */
  onPress?: (event: GestureResponderEvent) => void;
  /** Makes it a link: on the web a real one, which can be copied or opened in a new tab. */
  href?: string;
  disabled?: boolean;
  style?: StyleProp<ViewStyle>;
  ref?: Ref<ViewInstance>;
}

/** A button that a message offers. */
export interface Action {
  label: string;
  onPress: () => void;
}

export interface PressState {
  hovered?: boolean;
  pressed: boolean;
}

export interface TargetProps extends PressProps {
  children?: ReactNode | ((state: PressState) => ReactNode);
  hoveredStyle?: StyleProp<ViewStyle>;
  pressedStyle?: StyleProp<ViewStyle>;
}
