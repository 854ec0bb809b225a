import { AppState } from 'react-native';

export function onForeground(callback: () => void): { remove(): void } {
  return AppState.addEventListener('change', (state) => {
    if (state === 'active') callback();
  });
}
