import { useForm } from '@tanstack/react-form';
import { ApiError } from 'keelson/data';
import { useFormat, useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Alert, Button, Card, Form, Input, TextArea } from 'keelson/ui';
import { useState } from 'react';
import { View } from 'react-native';

import { useErrorMessage } from '@/api/useErrorMessage';

import { productInput, type Product, type ProductInput } from '../schemas/product';

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  form: { gap: spacing.lg },
  actions: { alignSelf: { xs: 'stretch', sm: 'flex-end' } },
}));

interface ProductFormProps {
  product?: Product;
  onSave(input: ProductInput): Promise<unknown>;
}

export function ProductForm({ product, onSave }: ProductFormProps) {
  const { t, translateMessage } = useTranslation();
  const format = useFormat();
  const messageFor = useErrorMessage();
  const styles = useStyles();
  const [failure, setFailure] = useState<string>();
  const [errors, setErrors] = useState<Record<string, string>>({});

  const form = useForm({
    defaultValues: {
      name: product?.name ?? '',
      priceCents: product ? format.moneyInput(product.priceCents) : '',
      category: product?.category ?? '',
      description: product?.description ?? '',
    },
    async onSubmit({ value }) {
      const price = format.parseMoney(value.priceCents);
      const input = productInput.safeParse({ ...value, priceCents: price.ok ? price.value : 0 });
      const found = Object.fromEntries(
        (input.error?.issues ?? []).map(({ path, message }) => [
          path[0],
          translateMessage(message),
        ]),
      );
      setErrors(price.ok ? found : { ...found, priceCents: price.message });
      setFailure(undefined);
      if (!input.success || !price.ok) return;
      try {
        await onSave(input.data);
      } catch (error) {
        if (error instanceof ApiError && Object.keys(error.fields).length > 0)
          setErrors(error.fields);
        else setFailure(messageFor(error));
      }
    },
  });

  const field = (
    name: 'name' | 'priceCents' | 'category' | 'description',
    Control: typeof Input | typeof TextArea = Input,
  ) => (
    <form.Field name={name}>
      {({ state, handleChange }) => (
        <Control
          label={t(`products.fields.${name}`)}
          value={state.value}
          onChangeText={handleChange}
          error={errors[name]}
        />
      )}
    </form.Field>
  );

  return (
    <Card padding="lg">
      <Form onSubmit={form.handleSubmit} style={styles.form}>
        {failure && <Alert tone="error" message={failure} />}
        {field('name')}
        {field('priceCents')}
        {field('category')}
        {field('description', TextArea)}
        <View style={styles.actions}>
          <form.Subscribe selector={(state) => state.isSubmitting}>
            {(isSubmitting) => (
              <Button submit fullWidth label={t('actions.save')} loading={isSubmitting} />
            )}
          </form.Subscribe>
        </View>
      </Form>
    </Card>
  );
}
