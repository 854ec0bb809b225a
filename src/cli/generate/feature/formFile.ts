import type { Feature } from './Feature.ts';
import type { Field } from './fields.ts';

const blank = (field: Field) => `${field.name}: ${field.isOptional ? field.empty : field.blank}`;

export function formFile({ one, many, code, fields, hasMoney }: Feature): string {
  const controls = fields.map(({ name, control }) => {
    const [component, ...props] = control.split(' ');
    const label = `t('${many.camel}.fields.${name}')`;
    return `<form.${component} name="${name}" ${props.join(' ')} label={${label}} />`;
  });
  const currency = hasMoney ? "import { CURRENCY } from '../currency';" : '';

  return `
import { useTranslation } from 'keelson/i18n';
import { useSchemaForm } from 'keelson/ui/form';

import { useErrorMessage } from '@/api/useErrorMessage';
import { FormCard } from '@/components/FormCard';

${currency}
import { ${code.schema}, type ${code.item}, type ${code.input} } from '../schemas/${one.camel}';

interface ${one.pascal}FormProps {
  item?: ${code.item};
  onSave(input: ${code.input}): Promise<unknown>;
}

export function ${one.pascal}Form({ item, onSave }: ${one.pascal}FormProps) {
  const { t } = useTranslation();
  const form = useSchemaForm({
    schema: ${code.schema},
    defaultValues: item ?? { ${fields.map(blank).join(', ')} },
    onSubmit: onSave,
    errorMessage: useErrorMessage(),
  });

  return (
    <FormCard form={form}>
      ${controls.join('\n')}
    </FormCard>
  );
}`;
}
