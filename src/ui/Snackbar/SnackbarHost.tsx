import { DynamicStyleSheet } from 'keelson/style';
import { useEffect, useId, useSyncExternalStore } from 'react';
import { View } from 'react-native';

import { useKeyboardHeight } from '../keyboard/useKeyboardHeight';
import { createValue } from '../state/createValue';
import { part } from '../web/part';
import { bottomBarHeight } from './bottomBar';
import { Snackbar } from './Snackbar';
import { currentSnackbar, snackbar } from './snackbarStore';

/** A modal hides or disables all that is under it, so each has a host, and the newest one shows. */
const overlayHosts = createValue<string[]>([]);

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }, { insets }) => ({
  host: {
    position: 'absolute',
    start: 0,
    end: 0,
    alignItems: 'center',
    paddingHorizontal: spacing.lg,
    pointerEvents: 'box-none',
    variants: { lifted: { true: {}, false: { marginBottom: insets.bottom } } },
  },
  bar: { marginBottom: spacing.lg },
}));

export function SnackbarHost({ inOverlay = false }: { inOverlay?: boolean }) {
  const id = useId();
  const shown = useSyncExternalStore(
    currentSnackbar.subscribe,
    currentSnackbar.get,
    () => undefined,
  );
  const topHost = useSyncExternalStore(
    overlayHosts.subscribe,
    () => overlayHosts.get().at(-1),
    () => undefined,
  );
  const barHeight = useSyncExternalStore(bottomBarHeight.subscribe, bottomBarHeight.get, () => 0);
  const keyboardHeight = useKeyboardHeight();
  const styles = useStyles({ lifted: barHeight > 0 });

  useEffect(() => {
    if (!inOverlay) return;
    overlayHosts.set([...overlayHosts.get(), id]);
    return () => overlayHosts.set(overlayHosts.get().filter((other) => other !== id));
  }, [id, inOverlay]);

  const onTop = topHost === (inOverlay ? id : undefined);
  const { id: shownId, ...options } = shown ?? { id: undefined, message: '' };

  // The live region is always there: browsers announce only changes to one they already know.
  return (
    <View
      role="status"
      {...part('viewport')}
      style={[styles.host, { bottom: Math.max(barHeight, keyboardHeight) }]}
    >
      {onTop && shown && (
        <Snackbar
          key={shownId}
          {...options}
          onDismiss={() => snackbar.dismiss(shownId)}
          style={styles.bar}
        />
      )}
    </View>
  );
}
