import { useT } from '../messages';
import { ActionDialog } from './ActionDialog';
import type { OpenDialog } from './useDialog';

/** Makes a row's action that asks before it does something that can't be undone. */
export function useConfirm(open: OpenDialog) {
  const t = useT();
  return (label: string, name: string, consequence: string, act: () => Promise<unknown>) => ({
    label,
    onPress: () =>
      open((control) => (
        <ActionDialog
          {...control}
          isDangerous
          title={t('actions.named', { action: label, name })}
          description={consequence}
          submitLabel={label}
          onSubmit={act}
        />
      )),
  });
}
