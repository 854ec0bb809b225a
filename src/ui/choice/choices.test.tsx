import { fireEvent, screen, userEvent } from '@testing-library/react-native';

import { Checkbox } from '../Checkbox';
import { RadioGroup } from '../RadioGroup';
import { Slider } from '../Slider';
import { Switch } from '../Switch';
import { announcements, renderInKit } from '../testing/renderInKit';

describe.each([
  ['checkbox', Checkbox],
  ['switch', Switch],
])('a %s', (role, Control) => {
  const control = () => screen.getByRole(role, { name: 'Offers' });

  test('keeps its own state, and reports each change', async () => {
    const onCheckedChange = jest.fn();
    await renderInKit(<Control label="Offers" onCheckedChange={onCheckedChange} />);
    await userEvent.press(control());
    expect(control()).toBeChecked();
    await userEvent.press(control());
    expect(onCheckedChange.mock.calls).toEqual([[true], [false]]);
  });

  test.each([{ checked: true }, { defaultChecked: true, disabled: true }])(
    'stays as it is with %j',
    async (props) => {
      await renderInKit(<Control label="Offers" {...props} />);
      await userEvent.press(control());
      expect(control()).toBeChecked();
    },
  );

  test('speaks its hidden label, its error and its hint', async () => {
    await renderInKit(<Control hideLabel label="Offers" hint="Monthly." error="Not saved." />);
    expect(screen.queryByText('Offers')).toBeNull();
    expect(control()).toHaveProp('accessibilityHint', 'Not saved. Monthly.');
    expect(announcements()).toEqual(['Offers: Not saved.']);
  });
});

test('an indeterminate checkbox is mixed, and a press checks it', async () => {
  const onCheckedChange = jest.fn();
  await renderInKit(
    <Checkbox label="All" checked indeterminate onCheckedChange={onCheckedChange} />,
  );
  await userEvent.press(screen.getByRole('checkbox', { checked: 'mixed' }));
  expect(onCheckedChange.mock.calls).toEqual([[true]]);
});

test('a radio group starts empty, and reports only changes to enabled options', async () => {
  const onValueChange = jest.fn();
  const options = [
    { value: 'post', label: 'Post' },
    { value: 'drone', label: 'Drone', disabled: true },
  ];
  await renderInKit(
    <RadioGroup label="Delivery" options={options} onValueChange={onValueChange} />,
  );
  expect(screen.queryByRole('radio', { checked: true })).toBeNull();
  for (const name of ['Post', 'Post', 'Drone'])
    await userEvent.press(screen.getByRole('radio', { name }));
  expect(screen.getByRole('radio', { name: 'Post' })).toBeChecked();
  expect(onValueChange.mock.calls).toEqual([['post']]);
});

describe('a slider', () => {
  const slider = () => screen.getByRole('adjustable', { name: 'Volume' });
  const adjust = (actionName) =>
    fireEvent(slider(), 'accessibilityAction', { nativeEvent: { actionName } });

  test('moves a step at a time for a screen reader, and stops at its end', async () => {
    const onValueChange = jest.fn();
    await renderInKit(
      <Slider
        label="Volume"
        max={0.3}
        step={0.1}
        defaultValue={0.2}
        onValueChange={onValueChange}
      />,
    );
    for (const action of ['increment', 'increment', 'decrement']) await adjust(action);
    expect(onValueChange.mock.calls).toEqual([[0.3], [0.2]]);
    expect(slider()).toHaveAccessibilityValue({ text: '0.2' });
  });

  test('ignores a screen reader while disabled', async () => {
    await renderInKit(
      <Slider disabled label="Volume" defaultValue={5} formatValue={(value) => `${value} dB`} />,
    );
    await adjust('increment');
    expect(slider()).toHaveAccessibilityValue({ text: '5 dB' });
  });
});
