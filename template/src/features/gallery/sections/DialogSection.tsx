import { Button, Dialog, Input, snackbar } from 'keelson/ui';
import { useState } from 'react';

import { Row } from '../components/Row';
import { Specimen } from '../components/Specimen';
import { useT } from '../locales';

export function DialogSection() {
  const t = useT();
  const [isRenaming, setRenaming] = useState(false);

  function rename() {
    setRenaming(false);
    snackbar.show({ tone: 'success', message: t('dialog.renamed') });
  }

  return (
    <Specimen name="Dialog">
      <Row>
        <Dialog
          open={isRenaming}
          onOpenChange={setRenaming}
          trigger={(props) => <Button {...props} variant="secondary" label={t('dialog.open')} />}
          title={t('dialog.open')}
          description={t('dialog.description')}
          onSubmit={rename}
          actions={<Button submit label={t('dialog.submit')} />}
        >
          <Input label={t('dialog.name')} />
        </Dialog>
        <Dialog
          role="alertdialog"
          size="sm"
          trigger={(props) => <Button {...props} variant="secondary" label={t('dialog.ask')} />}
          title={t('dialog.ask')}
          description={t('dialog.warning')}
          actions={({ close }) => (
            <>
              <Button variant="secondary" label={t('dialog.keep')} onPress={close} />
              <Button variant="danger" label={t('dialog.confirm')} onPress={close} />
            </>
          )}
        />
      </Row>
    </Specimen>
  );
}
