import { DynamicStyleSheet } from 'keelson/style';
import {
  Button,
  Dialog,
  IconButton,
  Menu,
  Select,
  Sheet,
  Switch,
  Text,
  type MenuItem,
} from 'keelson/ui';
import Archive from 'lucide-react-native/icons/archive';
import ChevronDown from 'lucide-react-native/icons/chevron-down';
import Copy from 'lucide-react-native/icons/copy';
import Ellipsis from 'lucide-react-native/icons/ellipsis';
import Pencil from 'lucide-react-native/icons/pencil';
import Trash from 'lucide-react-native/icons/trash';
import { useState } from 'react';
import { View } from 'react-native';

import { Specimen } from '../components/Specimen';
import { useT } from './locales';

const MATERIALS = ['brass', 'ceramic', 'cork', 'glass', 'linen', 'walnut'] as const;

const ACTIONS = [
  { key: 'rename', icon: Pencil, systemImage: 'pencil' },
  { key: 'duplicate', icon: Copy, systemImage: 'doc.on.doc' },
  { key: 'archive', icon: Archive, systemImage: 'archivebox', disabled: true },
  { key: 'delete', icon: Trash, systemImage: 'trash', tone: 'error' },
] as const;

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: spacing.sm },
  last: { marginStart: 'auto' },
}));

function Menus() {
  const t = useT();
  const styles = useStyles();
  const [chosen, setChosen] = useState<(typeof ACTIONS)[number]['key'] | 'none'>('none');
  const items: MenuItem[] = ACTIONS.map((action) => ({
    ...action,
    label: t(`popups.${action.key}`),
    onPress: () => setChosen(action.key),
  }));

  return (
    <>
      <View style={styles.row}>
        <Menu
          label={t('popups.manage')}
          items={items}
          trigger={(props) => (
            <Button
              {...props}
              label={t('popups.manage')}
              variant="secondary"
              icon={ChevronDown}
              iconPosition="end"
            />
          )}
        />
        <Menu
          disabled
          label={t('popups.locked')}
          items={items}
          trigger={(props) => <Button {...props} label={t('popups.locked')} variant="secondary" />}
        />
        <Menu
          label={t('popups.more')}
          items={items}
          trigger={(props) => <IconButton {...props} label={t('popups.more')} icon={Ellipsis} />}
          style={styles.last}
        />
      </View>
      <Text role="status" tone="secondary">
        {t('popups.chosen', { action: t(`popups.${chosen}`) })}
      </Text>
    </>
  );
}

export function PopupsSection() {
  const t = useT();
  const styles = useStyles();
  const [frame, setFrame] = useState<string | null>(null);
  const materials = MATERIALS.map((value) => ({
    value,
    label: t(`popups.${value}`),
    disabled: value === 'glass',
  }));

  return (
    <>
      <Specimen name="Select">
        <Select
          label={t('popups.material')}
          hint={t('popups.materialHint')}
          options={materials}
          defaultValue="ceramic"
        />
        <Select
          size="lg"
          label={t('popups.frame')}
          options={materials}
          value={frame}
          onValueChange={setFrame}
          error={frame ? undefined : t('popups.frameError')}
        />
        <Select disabled label={t('popups.base')} options={materials} defaultValue="walnut" />
        <Dialog
          title={t('popups.customise')}
          trigger={(props) => (
            <Button {...props} label={t('popups.customise')} variant="secondary" />
          )}
          actions={({ close }) => <Button label={t('popups.done')} onPress={close} />}
        >
          <Select label={t('popups.shade')} options={materials} />
        </Dialog>
      </Specimen>
      <Specimen name="Menu">
        <Menus />
      </Specimen>
      <Specimen name="Sheet">
        <View style={styles.row}>
          <Sheet
            title={t('popups.filters')}
            description={t('popups.filtersDescription')}
            trigger={(props) => (
              <Button {...props} label={t('popups.filters')} variant="secondary" />
            )}
          >
            {({ close }) => (
              <>
                <Select label={t('popups.material')} options={materials} />
                <Switch label={t('popups.inStock')} />
                <Button fullWidth label={t('popups.done')} onPress={close} />
              </>
            )}
          </Sheet>
          <Sheet
            title={t('popups.tallSheet')}
            detents={['half', 'full']}
            trigger={(props) => (
              <Button {...props} label={t('popups.tallSheet')} variant="secondary" />
            )}
          >
            <Menus />
          </Sheet>
        </View>
      </Specimen>
    </>
  );
}
