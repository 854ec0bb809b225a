import { useTranslation } from 'keelson/i18n';
import { Button, Dialog } from 'keelson/ui';
import { useState } from 'react';

/** Asks whether to sign out and lose unsent changes. Give `ask` to `DataProvider`, and render `dialog`. */
export function useConfirmSignOut() {
  const { t } = useTranslation();
  const [question, setQuestion] = useState<{ count: number; resolve(yes: boolean): void }>();

  const ask = (count: number) => new Promise<boolean>((resolve) => setQuestion({ count, resolve }));
  function answer(yes: boolean) {
    question?.resolve(yes);
    setQuestion(undefined);
  }

  const dialog = question && (
    <Dialog
      open
      onOpenChange={() => answer(false)}
      role="alertdialog"
      title={t('outbox.signOut.title')}
      description={`${t('outbox.waitingCount', { count: question.count })} ${t('outbox.signOut.warning')}`}
      actions={
        <>
          <Button
            variant="secondary"
            label={t('outbox.signOut.stay')}
            onPress={() => answer(false)}
          />
          <Button variant="danger" label={t('outbox.signOut.leave')} onPress={() => answer(true)} />
        </>
      }
    />
  );
  return { ask, dialog };
}
