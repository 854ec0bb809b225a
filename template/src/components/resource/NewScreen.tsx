import { router } from 'expo-router';
import { useResourceWrites } from 'keelson/data';
import { useTranslation } from 'keelson/i18n';
import { snackbar } from 'keelson/ui';
import type { ComponentType } from 'react';

import { Page } from '../Page';
import type { Feature } from './Feature';

interface NewScreenProps<Item extends { id: string }, Input> {
  feature: Feature<Item, Input>;
  Form: ComponentType<{ onSave(input: Input): Promise<void> }>;
}

export function NewScreen<Item extends { id: string }, Input>({
  feature: { resource, words, href },
  Form,
}: NewScreenProps<Item, Input>) {
  const { t } = useTranslation();
  const { create } = useResourceWrites(resource);

  async function save(input: Input) {
    await create(input);
    snackbar.show({ message: t(`${words}.created`), tone: 'success' });
    router.dismissTo(href);
  }

  return (
    <Page title={t(`${words}.new`)} backTo={href}>
      <Form onSave={save} />
    </Page>
  );
}
