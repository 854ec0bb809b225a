import { router, useLocalSearchParams } from 'expo-router';
import { useResourceItem, useResourceWrites } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { EmptyState, Loading, snackbar } from 'keelson/ui';
import { useState, type ComponentType } from 'react';
import { View } from 'react-native';

import { Page } from '../Page';
import { DeleteButton } from './DeleteButton';
import type { Feature } from './Feature';
import { Unavailable } from './Unavailable';

interface EditScreenProps<Item extends { id: string }, Input> {
  feature: Feature<Item, Input>;
  Form: ComponentType<{ item: Item; onSave(input: Input): Promise<void> }>;
}

function Editor<Item extends { id: string }, Input>({
  feature: { resource, href },
  Form,
  item,
}: EditScreenProps<Item, Input> & { item: Item }) {
  const { t } = useTranslation();
  const { update } = useResourceWrites(resource);
  // The copy that the form shows. It follows newer ones until the user starts on it; from then on
  // only their changes to it are sent, so that nobody else's are overwritten unseen.
  const [started, setStarted] = useState<Item>();
  const original = started ?? item;

  async function save(input: Input) {
    setStarted(original);
    await update(original, input);
    snackbar.show({ message: t('resource.saved'), tone: 'success' });
    router.dismissTo(href);
  }

  return (
    <View onFocus={() => setStarted(original)} onTouchStart={() => setStarted(original)}>
      <Form key={JSON.stringify(original)} item={original} onSave={save} />
    </View>
  );
}

/** One item: its fields to read and change, and a way to delete it. */
export function EditScreen<Item extends { id: string }, Input>({
  feature,
  Form,
}: EditScreenProps<Item, Input>) {
  const { id } = useLocalSearchParams<{ id: string }>();
  const { t } = useTranslation();
  const { item, ...read } = useResourceItem(feature.resource, id);
  const { words, href, icon } = feature;

  function content() {
    if (item) return <Editor key={id} feature={feature} Form={Form} item={item} />;
    if (read.status === 'loading') return <Loading />;
    if (read.status !== 'missing') return <Unavailable {...read} />;
    return <EmptyState icon={icon} title={t(`${words}.gone`)} message={t('resource.gone')} />;
  }

  return (
    <Page
      title={t(`${words}.edit`)}
      backTo={href}
      actions={item && <DeleteButton feature={feature} item={item} />}
    >
      {content()}
    </Page>
  );
}
