import { DynamicStyleSheet } from 'keelson/style';
import { useEffect, useId, useSyncExternalStore } from 'react';
import { View } from 'react-native';

import { useKeyboardHeight } from '../keyboard/useKeyboardHeight';
import { createValue } from '../state/createValue';
import { part } from '../web/part';
import { bottomBarHeight } from './bottomBar';
import { Snackbar } from './Snackbar';
import { currentSnackbar, snackbar } from './snackbarStore';

/** A modal hides or disables all that is under it, so each has a host. The last one here shows. */
const hosts = createValue<{ id: string; depth: number }[]>([]);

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

/** `depth` is the number of overlays around it. */
export function SnackbarHost({ depth = 0 }: { depth?: number }) {
  const id = useId();
  const shown = useSyncExternalStore(
    currentSnackbar.subscribe,
    currentSnackbar.get,
    () => undefined,
  );
  const topHost = useSyncExternalStore(
    hosts.subscribe,
    () => hosts.get().at(-1)?.id,
    () => undefined,
  );
  const barHeight = useSyncExternalStore(bottomBarHeight.subscribe, bottomBarHeight.get, () => 0);
  const keyboardHeight = useKeyboardHeight();
  const styles = useStyles({ lifted: barHeight > 0 });

  useEffect(() => {
    // Sorted, because of two overlays that open together, the inner one mounts first.
    hosts.set([...hosts.get(), { id, depth }].sort((a, b) => a.depth - b.depth));
    return () => hosts.set(hosts.get().filter((other) => other.id !== id));
  }, [id, depth]);

  // The live region is always there: browsers announce only changes to one they already know.
  return (
    <View
      role="status"
      {...part('viewport')}
      style={[styles.host, { bottom: Math.max(barHeight, keyboardHeight) }]}
    >
      {shown && topHost === id && (
        <Snackbar
          key={shown.id}
          {...shown.options}
          onDismiss={() => snackbar.dismiss(shown.id)}
          style={styles.bar}
        />
      )}
    </View>
  );
}
