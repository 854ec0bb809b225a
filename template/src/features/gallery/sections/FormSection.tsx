import { useFormat } from 'keelson/i18n';
import { Form, snackbar } from 'keelson/ui';
import { useSchemaForm } from 'keelson/ui/form';
import * as z from 'zod';

import { Specimen } from '../components/Specimen';
import { useT } from '../locales';

const REQUIRED = 'keelson.gallery.form.required';
const CHOOSE = 'keelson.gallery.form.choose';
const FINISHES = ['matte', 'gloss'] as const;
const CRATES = ['wood', 'steel'] as const;
const ROUTES = ['sea', 'air'] as const;

const order = z.object({
  item: z.string().trim().min(1, REQUIRED),
  budgetCents: z.int(REQUIRED),
  weight: z.number().optional(),
  due: z.iso.date().optional(),
  finish: z.enum(FINISHES, CHOOSE),
  crate: z.enum(CRATES, CHOOSE),
  route: z.enum(ROUTES, CHOOSE),
  copies: z.int(),
  insured: z.boolean(),
  checked: z.literal(true, 'keelson.gallery.form.confirm'),
});

export function FormSection() {
  const t = useT();
  const format = useFormat();
  const form = useSchemaForm({
    schema: order,
    defaultValues: {
      item: '',
      budgetCents: undefined,
      finish: undefined,
      crate: 'wood',
      route: 'sea',
      copies: 1,
      insured: true,
      checked: false,
    },
    onSubmit({ item, budgetCents }) {
      if (item.toLowerCase() === 'taken') {
        throw Object.assign(new Error('Refused'), { fields: { item: t('form.taken') } });
      }
      const amount = format.money(budgetCents, 'USD');
      snackbar.show({ tone: 'success', message: t('form.placed', { amount }) });
    },
  });

  return (
    <Specimen name="useSchemaForm">
      <Form onSubmit={form.submit}>
        <form.Input name="item" label={t('form.item')} hint={t('form.itemHint')} />
        <form.MoneyInput name="budgetCents" label={t('form.budget')} />
        <form.NumberInput name="weight" label={t('form.weight')} />
        <form.DateInput name="due" label={t('form.due')} />
        <form.RadioGroup
          name="finish"
          label={t('form.finish')}
          options={FINISHES.map((value) => ({ value, label: t(`form.${value}`) }))}
        />
        <form.Select
          name="crate"
          label={t('form.crate')}
          options={CRATES.map((value) => ({ value, label: t(`form.${value}`) }))}
        />
        <form.SegmentedControl
          name="route"
          label={t('form.route')}
          options={ROUTES.map((value) => ({ value, label: t(`form.${value}`) }))}
        />
        <form.Slider name="copies" label={t('form.copies')} min={1} max={10} />
        <form.Switch name="insured" label={t('form.insured')} />
        <form.Checkbox name="checked" label={t('form.checked')} />
        <form.ErrorAlert />
        <form.SubmitButton label={t('form.submit')} />
      </Form>
    </Specimen>
  );
}
