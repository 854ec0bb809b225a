import { act, fireEvent, screen } from '@testing-library/react-native';
import { setLanguage } from 'keelson/i18n';
import * as z from 'zod';

import { Form } from '../Form';
import { renderInKit } from '../testing/renderInKit';
import { useSchemaForm } from '.';

const schema = z
  .object({
    name: z.string().trim().min(1, 'keelson.ui.errorTitle'),
    cents: z.int('Enter a price.'),
    weight: z.number().optional(),
    day: z.iso.date().optional(),
    gift: z.boolean(),
  })
  .refine(({ name, gift }) => !(gift && name === 'Rock'), 'A rock is no gift.');

async function show(onSubmit = jest.fn(), values = {}) {
  const forms = [];
  function Example() {
    const defaultValues = { name: '', cents: undefined, gift: false, ...values };
    const form = useSchemaForm({ schema, defaultValues, onSubmit });
    forms.push(form);
    return (
      <Form onSubmit={form.submit}>
        <form.ErrorAlert />
        <form.Input name="name" label="Name" />
        <form.MoneyInput name="cents" label="Price" />
        <form.NumberInput name="weight" label="Weight" />
        <form.DateInput name="day" label="Day" />
        <form.Checkbox name="gift" label="Gift" />
        <form.SubmitButton label="Save" />
      </Form>
    );
  }
  await renderInKit(<Example />);
  return forms[0];
}

const input = (label) => screen.getByLabelText(label);
const type = (label, text) => fireEvent.changeText(input(label), text);
const alerts = () => screen.queryAllByRole('alert');
const save = () =>
  fireEvent.press(screen.getByRole('button', { name: 'Save' }), { preventDefault() {} });

test("submits the schema's output, and keeps the text as typed", async () => {
  const onSubmit = jest.fn();
  await show(onSubmit);
  await type('Name', ' Lamp ');
  await type('Price', '1.234,5');
  await type('Weight', '٢٫٥');
  await type('Day', '3/1/2026');
  await fireEvent.press(screen.getByRole('checkbox'));
  await save();
  expect(onSubmit.mock.calls).toEqual([
    [{ name: 'Lamp', cents: 123450, weight: 2.5, day: '2026-03-01', gift: true }],
  ]);
  expect(input('Price')).toHaveDisplayValue('1.234,5');
});

test('shows problems from the first submit on, translated, until each is fixed', async () => {
  const onSubmit = jest.fn();
  await show(onSubmit);
  await type('Weight', '1.2.3');
  expect(alerts()).toEqual([]);
  await save();
  expect(alerts()).toHaveLength(3);
  expect(input('Name')).toHaveProp('accessibilityHint', 'Something went wrong');
  expect(input('Price')).toHaveProp('accessibilityHint', 'Enter a price.');
  expect(input('Weight')).toHaveProp('accessibilityHint', 'Enter a number, such as 1234.5.');
  expect(onSubmit).not.toHaveBeenCalled();

  await type('Name', 'Lamp');
  await type('Weight', '');
  expect(alerts()).toHaveLength(1);
  await type('Price', '5');
  await save();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test("a problem with no field is the form's, and clears too", async () => {
  const onSubmit = jest.fn();
  await show(onSubmit, { name: 'Rock', cents: 1, gift: true });
  await save();
  expect(screen.getByRole('alert')).toHaveTextContent('A rock is no gift.');
  await type('Name', 'Lamp');
  expect(alerts()).toEqual([]);
  await save();
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('shows what onSubmit throws, beside its fields when it names any', async () => {
  const onSubmit = jest
    .fn()
    .mockRejectedValueOnce({ fields: { name: 'Taken.', cents: 'Too low.', owner: 'Not yours.' } })
    .mockRejectedValueOnce(new Error('for developers'));
  const form = await show(onSubmit, { name: 'Lamp', cents: 100 });
  await save();
  expect(input('Name')).toHaveProp('accessibilityHint', 'Taken.');
  expect(screen.getByText('Not yours.')).toBeOnTheScreen();
  await type('Name', 'Lamp 2');
  expect(screen.queryByText('Taken.')).toBeNull();
  expect(screen.getByText('Too low.')).toBeOnTheScreen();

  await save();
  expect(screen.getByRole('alert')).toHaveTextContent('Something went wrong. Try again.');
  expect(input('Name')).toHaveDisplayValue('Lamp 2');
  await act(() => form.reset());
  expect(alerts()).toEqual([]);
});

test('writes the text afresh after a reset or a change of language', async () => {
  const form = await show(jest.fn(), { cents: 1250, day: '2026-03-01' });
  expect(input('Day')).toHaveDisplayValue('03/01/2026');
  await type('Price', 'lots');
  await act(() => form.reset());
  expect(input('Price')).toHaveDisplayValue('12.50');

  await type('Day', '4/5/2026');
  await act(() => setLanguage('ar'));
  expect(input('Day')).toHaveDisplayValue(/^(05|٠٥)\D+(04|٠٤)/);
});
