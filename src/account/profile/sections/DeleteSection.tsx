import Trash from 'lucide-react-native/icons/trash';

import { useConfirm } from '../../actions/useConfirm';
import { useT } from '../../messages';
import { Row, Rows } from '../../Rows';
import type { SectionProps } from '../SectionProps';

export function DeleteSection({ account: { deleteAccount }, open }: SectionProps) {
  const t = useT();
  const confirm = useConfirm(open);
  const name = t('deletion.name');
  return (
    <Rows title={t('deletion.title')}>
      {deleteAccount && (
        <Row
          icon={Trash}
          title={name}
          subtitle={t('deletion.lead')}
          action={confirm(t('actions.delete'), name, t('deletion.confirm'), deleteAccount)}
        />
      )}
    </Rows>
  );
}
