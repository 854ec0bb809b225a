import { useAppearance } from 'keelson/style';

export function useReducedMotion() {
  return useAppearance((appearance) => appearance.reducedMotion);
}
