import { snackbar } from 'keelson/ui';

import { useT } from './locales';

/** Makes an `onPress` that says what was pressed. */
export function usePressNotice() {
  const t = useT();
  return (name: string) => () => void snackbar.show({ message: t('state.pressed', { name }) });
}
