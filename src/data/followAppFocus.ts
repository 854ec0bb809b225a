import { focusManager } from '@tanstack/react-query';
import { AppState } from 'react-native';

/** Tells Query when the app comes to the front. */
export function followAppFocus(): () => void {
  const changes = AppState.addEventListener('change', (state) =>
    focusManager.setFocused(state === 'active'),
  );
  return () => changes.remove();
}
