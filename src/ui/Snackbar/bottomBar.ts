import { useEffect } from 'react';
import type { LayoutChangeEvent } from 'react-native';

import { createValue } from '../state/createValue';

/** The height of the bar along the bottom of the window, its safe area included. */
export const bottomBarHeight = createValue(0);

/** An `onLayout` that keeps snackbars above a view while it lies flat, as a bottom bar does. */
export function useSnackbarClearance() {
  useEffect(() => () => bottomBarHeight.set(0), []);

  return ({ nativeEvent: { layout } }: LayoutChangeEvent) =>
    bottomBarHeight.set(layout.width > layout.height ? layout.height : 0);
}
