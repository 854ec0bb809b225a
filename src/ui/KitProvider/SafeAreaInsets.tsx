import { setRuntime } from 'keelson/style';
import { useLayoutEffect } from 'react';
import { StyleSheet } from 'react-native';
import {
  initialWindowMetrics,
  SafeAreaProvider,
  useSafeAreaInsets,
} from 'react-native-safe-area-context';

const styles = StyleSheet.create({ probe: { pointerEvents: 'none' } });

function Report() {
  const insets = useSafeAreaInsets();
  useLayoutEffect(() => setRuntime({ insets }), [insets]);
  return null;
}

/** Measures beside the app, not around it: a provider renders nothing until it has measured. */
export function SafeAreaInsets() {
  return (
    <SafeAreaProvider
      initialMetrics={initialWindowMetrics}
      style={[StyleSheet.absoluteFill, styles.probe]}
    >
      <Report />
    </SafeAreaProvider>
  );
}
