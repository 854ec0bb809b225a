import {
  Accordion,
  Card,
  Divider,
  ListItem,
  SwipeableRow,
  Tabs,
  Text,
  type SwipeAction,
} from 'keelson/ui';
import Archive from 'lucide-react-native/icons/archive';
import Trash from 'lucide-react-native/icons/trash';
import Truck from 'lucide-react-native/icons/truck';
import Undo from 'lucide-react-native/icons/undo-2';
import { useState } from 'react';

import { Specimen } from '../components/Specimen';
import { useT } from './locales';

function SwipeableRows() {
  const t = useT();
  const [chosen, setChosen] = useState<'archive' | 'delete' | 'none'>('none');
  const actions: SwipeAction[] = [
    {
      key: 'archive',
      label: t('popups.archive'),
      icon: Archive,
      onPress: () => setChosen('archive'),
    },
    {
      key: 'delete',
      label: t('popups.delete'),
      icon: Trash,
      tone: 'error',
      onPress: () => setChosen('delete'),
    },
  ];

  return (
    <>
      <Card padding="none">
        <SwipeableRow label={t('disclosure.lamp')} actions={actions}>
          <ListItem title={t('disclosure.lamp')} subtitle={t('disclosure.swipe')} />
        </SwipeableRow>
        <Divider />
        <SwipeableRow disabled label={t('disclosure.tray')} actions={actions}>
          <ListItem title={t('disclosure.tray')} subtitle={t('popups.locked')} />
        </SwipeableRow>
      </Card>
      <Text role="status" tone="secondary">
        {t('popups.chosen', { action: t(`popups.${chosen}`) })}
      </Text>
    </>
  );
}

export function DisclosureSection() {
  const t = useT();
  const product = [
    { key: 'overview', label: t('disclosure.overview'), content: t('disclosure.overviewText') },
    { key: 'reviews', label: t('disclosure.reviews'), content: null, disabled: true },
    { key: 'care', label: t('disclosure.care'), content: t('disclosure.careText') },
  ];
  const help = [
    {
      key: 'shipping',
      icon: Truck,
      label: t('disclosure.shipping'),
      content: t('disclosure.shippingText'),
    },
    {
      key: 'returns',
      icon: Undo,
      label: t('disclosure.returns'),
      content: t('disclosure.returnsText'),
    },
  ];

  return (
    <>
      <Specimen name="Tabs">
        <Tabs label={t('disclosure.product')} items={product} />
        <Tabs fullWidth label={t('disclosure.help')} items={help} />
      </Specimen>
      <Specimen name="Accordion">
        <Accordion level={4} items={product} defaultValue={['overview']} />
        <Accordion level={4} multiple variant="plain" items={help} />
      </Specimen>
      <Specimen name="SwipeableRow">
        <SwipeableRows />
      </Specimen>
    </>
  );
}
