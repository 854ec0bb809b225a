import type { ComponentType, Ref } from 'react';
import type { ViewInstance, ViewProps } from 'react-native';
import Animated from 'react-native-reanimated';

/** A view that takes the style from `useAnimatedPress`. On the web it is a plain `View`. */
export const AnimatedView = Animated.View as ComponentType<ViewProps & { ref?: Ref<ViewInstance> }>;
