import * as z from 'zod';

import { useSchemaForm } from '.';

const schema = z.object({
  name: z.string(),
  priceCents: z.int(),
  size: z.enum(['s', 'm']),
  agreed: z.literal(true),
  maker: z.object({ city: z.string() }),
});

export function Typed() {
  const form = useSchemaForm({
    schema,
    defaultValues: {
      name: '',
      priceCents: undefined,
      size: undefined,
      agreed: false,
      maker: { city: '' },
    },
    onSubmit: (values) => values.priceCents satisfies number,
  });
  return (
    <>
      <form.Input name="maker.city" label="" />
      <form.MoneyInput name="priceCents" label="" />
      <form.Checkbox name="agreed" label="" />
      <form.Select name="size" label="" options={[{ value: 's', label: '' }]} />
      {/* @ts-expect-error There is no such field. */}
      <form.Input name="nome" label="" />
      {/* @ts-expect-error A price is not text. */}
      <form.Input name="priceCents" label="" />
      {/* @ts-expect-error A name is not a yes or a no. */}
      <form.Switch name="name" label="" />
      {/* @ts-expect-error The schema has no such size. */}
      <form.RadioGroup name="size" label="" options={[{ value: 'xl', label: '' }]} />
      {/* @ts-expect-error A control needs a label. */}
      <form.Input name="name" />
    </>
  );
}
