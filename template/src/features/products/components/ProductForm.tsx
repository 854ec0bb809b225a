import { useTranslation } from 'keelson/i18n';
import { useSchemaForm } from 'keelson/ui/form';

import { useErrorMessage } from '@/api/useErrorMessage';
import { FormCard } from '@/components/FormCard';

import { CURRENCY } from '../currency';
import { productInput, type Product, type ProductInput } from '../schemas/product';

interface ProductFormProps {
  item?: Product;
  onSave(input: ProductInput): Promise<unknown>;
}

export function ProductForm({ item, onSave }: ProductFormProps) {
  const { t } = useTranslation();
  const form = useSchemaForm({
    schema: productInput,
    defaultValues: item ?? { name: '', priceCents: undefined, category: '', description: '' },
    onSubmit: onSave,
    errorMessage: useErrorMessage(),
  });

  return (
    <FormCard form={form}>
      <form.Input name="name" label={t('products.fields.name')} />
      <form.MoneyInput
        name="priceCents"
        currency={CURRENCY}
        label={t('products.fields.priceCents')}
      />
      <form.Input name="category" label={t('products.fields.category')} />
      <form.TextArea name="description" label={t('products.fields.description')} />
    </FormCard>
  );
}
