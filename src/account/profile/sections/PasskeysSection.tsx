import { useAuthMethods } from 'keelson/auth';
import { useFormat } from 'keelson/i18n';
import Fingerprint from 'lucide-react-native/icons/fingerprint-pattern';
import Plus from 'lucide-react-native/icons/plus';

import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { Row, Rows } from '../../Rows';
import { TextDialog } from '../dialogs/TextDialog';
import type { SectionProps } from '../SectionProps';

export function PasskeysSection({
  account: { addPasskey, removePasskey },
  details,
  open,
}: SectionProps) {
  const t = useT();
  const format = useFormat();
  const confirm = useConfirm(open);
  const { firstFactors } = useAuthMethods();

  return (
    <Rows title={t('passkeys.title')}>
      {details.passkeys.map(({ id, name, createdAt }) => {
        const title = name || t('passkeys.unnamed');
        return (
          <Row
            key={id}
            icon={Fingerprint}
            title={title}
            subtitle={t('passkeys.added', { date: format.date(createdAt) })}
            action={
              removePasskey &&
              confirm(t('actions.remove'), title, t('passkeys.removeLead'), () => removePasskey(id))
            }
          />
        );
      })}
      {addPasskey && firstFactors.includes('passkey') && (
        <Row
          icon={Plus}
          title={t('passkeys.new')}
          subtitle={t('passkeys.lead')}
          action={{
            label: t('actions.add'),
            onPress: () =>
              open((control) => (
                <TextDialog
                  {...control}
                  title={t('passkeys.new')}
                  submitLabel={t('actions.continue')}
                  field="name"
                  input={{ label: t('fields.name'), hint: t('passkeys.nameHint') }}
                  onSave={addPasskey}
                />
              )),
          }}
        />
      )}
    </Rows>
  );
}
