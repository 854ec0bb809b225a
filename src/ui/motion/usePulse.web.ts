import type { ViewStyle } from 'react-native';

/** The kit's CSS animates the `pulse` part, so a static page pulses before any script runs. */
export function usePulse(): ViewStyle | undefined {
  return undefined;
}
