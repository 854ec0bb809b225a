import { CodeInput, Text } from 'keelson/ui';
import { useState } from 'react';
import { View } from 'react-native';

import { useStyles } from '../../account.styles';
import { ActionDialog, type DialogControl } from '../../actions/ActionDialog';
import { useT } from '../../messages';
import { QrCode } from './QrCode';

interface TotpDialogProps extends DialogControl {
  start(): Promise<{ uri: string; secret: string }>;
  verify(code: string): Promise<unknown>;
}

export function TotpDialog({ start, verify, onClose }: TotpDialogProps) {
  const t = useT();
  const styles = useStyles();
  const [key, setKey] = useState<{ uri: string; secret: string }>();
  const [code, setCode] = useState('');

  async function begin() {
    setKey(await start());
    return 'stay';
  }

  return (
    <ActionDialog
      title={t('security.totp.title')}
      description={t(key ? 'security.totp.scan' : 'security.totp.lead')}
      submitLabel={t(key ? 'actions.verify' : 'actions.continue')}
      fields={['code']}
      onSubmit={key ? () => verify(code) : begin}
      onClose={onClose}
    >
      {({ fields }) =>
        key && (
          <>
            <View style={[styles.group, styles.centered]}>
              <QrCode text={key.uri} label={t('security.totp.qr')} />
              <Text variant="caption" tone="secondary" align="center">
                {t('security.totp.manual')}
              </Text>
              <Text variant="label" align="center" selectable testID="totp-secret">
                {key.secret.match(/.{1,4}/g)?.join(' ')}
              </Text>
            </View>
            <CodeInput
              label={t('fields.code')}
              value={code}
              onChangeText={setCode}
              error={fields.code?.message}
            />
          </>
        )
      }
    </ActionDialog>
  );
}
