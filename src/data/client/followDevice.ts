import { focusManager, onlineManager } from '@tanstack/react-query';
import { addNetworkStateListener, getNetworkStateAsync, type NetworkState } from 'expo-network';
import { AppState } from 'react-native';

/** Tells Query when the app comes to the front, and when the network comes and goes. */
export function followDevice(): () => void {
  let hasHeard = false;
  // Not `isInternetReachable`: the API may be on a LAN that has no way out.
  function hear({ isConnected }: NetworkState) {
    hasHeard = true;
    onlineManager.setOnline(isConnected !== false);
  }
  getNetworkStateAsync().then(
    (state) => hasHeard || hear(state),
    () => {},
  );

  const subscriptions = [
    addNetworkStateListener(hear),
    AppState.addEventListener('change', (state) => focusManager.setFocused(state === 'active')),
  ];
  return () => subscriptions.forEach((subscription) => subscription.remove());
}
