import { useFormat } from 'keelson/i18n';
import { Avatar, Badge, Card, Divider, IconButton, ListItem, TabBar, Text } from 'keelson/ui';
import ChartLine from 'lucide-react-native/icons/chart-line';
import Heart from 'lucide-react-native/icons/heart';
import Inbox from 'lucide-react-native/icons/inbox';
import Lamp from 'lucide-react-native/icons/lamp';
import Package from 'lucide-react-native/icons/package';
import Store from 'lucide-react-native/icons/store';

import { Specimen } from '../components/Specimen';
import { useT } from '../locales';
import { usePressNotice } from '../usePressNotice';

const CARDS = ['outlined', 'elevated', 'filled'] as const;

export function LayoutSection() {
  const t = useT();
  const format = useFormat();
  const notice = usePressNotice();
  const favourite = t('actions.favourite', { name: t('layout.tray') });

  return (
    <>
      <Specimen name="Card">
        {CARDS.map((variant) => (
          <Card key={variant} variant={variant}>
            <Text>{t(`variant.${variant}`)}</Text>
          </Card>
        ))}
        <Card onPress={notice(t('layout.pressable'))}>
          <Text>{t('layout.pressable')}</Text>
        </Card>
      </Specimen>
      <Specimen name="ListItem">
        <Card padding="none">
          <ListItem
            icon={Lamp}
            title={t('layout.lamp')}
            subtitle={t('layout.lighting')}
            trailing={format.money(4900, 'USD')}
            onPress={notice(t('layout.lamp'))}
          />
          <Divider />
          <ListItem
            icon={Package}
            title={t('layout.tray')}
            accessory={<IconButton icon={Heart} label={favourite} onPress={notice(favourite)} />}
          />
          <Divider />
          <ListItem
            leading={<Avatar name={t('text.person')} />}
            title={t('text.person')}
            trailing={<Badge tone="brand" label={t('layout.new')} />}
          />
          <Divider />
          <ListItem
            disabled
            chevron
            title={t('layout.notebook')}
            onPress={notice(t('layout.notebook'))}
          />
        </Card>
      </Specimen>
      <Specimen name="Divider">
        <Divider />
        <Divider label={t('layout.or')} />
      </Specimen>
      <Specimen name="TabBar">
        <TabBar
          label={t('layout.tabs')}
          items={[
            { key: 'shop', label: t('layout.shop'), icon: Store },
            { key: 'inbox', label: t('layout.inbox'), icon: Inbox, badge: 3 },
            { key: 'reports', label: t('layout.reports'), icon: ChartLine, disabled: true },
          ]}
        />
      </Specimen>
      <Specimen name="ScreenContainer">
        <Text tone="secondary">{t('layout.screen')}</Text>
      </Specimen>
    </>
  );
}
