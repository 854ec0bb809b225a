import { setStringAsync } from 'expo-clipboard';
import { Button, Dialog, snackbar, Text } from 'keelson/ui';
import { useState, type ReactNode } from 'react';
import { View } from 'react-native';

import { useStyles } from '../../account.styles';
import type { DialogControl } from '../../actions/ActionDialog';
import { useT } from '../../messages';

/** Takes a change's result, and keeps the dialog open when it brought codes. */
export type ShowCodes = (codes: string[] | null) => 'stay' | undefined;

interface BackupCodesDialogProps extends DialogControl {
  /** The dialog that comes first, and makes the codes. */
  children(showCodes: ShowCodes): ReactNode;
}

/** Follows a change with the backup codes that it made, which are never shown again. */
export function BackupCodesDialog({ onClose, children }: BackupCodesDialogProps) {
  const t = useT();
  const styles = useStyles();
  const [codes, setCodes] = useState<string[] | null>(null);

  if (!codes) {
    return children((made) => {
      setCodes(made);
      return made ? 'stay' : undefined;
    });
  }

  async function copy(text: string) {
    if (await setStringAsync(text).catch(() => false))
      snackbar.show({ message: t('security.backup.copied') });
  }

  return (
    <Dialog
      open
      onOpenChange={onClose}
      role="alertdialog"
      size="sm"
      title={t('security.backup.saveTitle')}
      description={t('security.backup.saveLead')}
      actions={
        <>
          <Button
            variant="secondary"
            label={t('actions.copy')}
            onPress={() => copy(codes.join('\n'))}
          />
          <Button label={t('actions.done')} onPress={onClose} />
        </>
      }
    >
      <View style={[styles.well, styles.words]}>
        {codes.map((code) => (
          <Text key={code} align="center" weight="medium" selectable testID="backup-code">
            {code}
          </Text>
        ))}
      </View>
    </Dialog>
  );
}
