import { AppState } from 'react-native';

export const hasUser = true;

/** Calls back when the user comes back to the app. */
export function onReturn(callback: () => void): () => void {
  const subscription = AppState.addEventListener('change', (state) => {
    if (state === 'active') callback();
  });
  return () => subscription.remove();
}
