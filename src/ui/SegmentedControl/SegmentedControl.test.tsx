import { screen, userEvent } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { SegmentedControl } from '.';

const options = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

const choose = (name) => userEvent.press(screen.getByRole('radio', { name }));
const checked = () => screen.getByRole('radio', { checked: true });

test('keeps its own value, and reports changes only', async () => {
  const onValueChange = jest.fn();
  await renderInKit(
    <SegmentedControl label="Theme" options={options} onValueChange={onValueChange} />,
  );
  await choose('Light');
  await choose('Dark');
  expect(checked()).toHaveTextContent('Dark');
  expect(onValueChange.mock.calls).toEqual([['dark']]);
  expect(screen.getByLabelText('Theme')).toBeOnTheScreen();
});

test.each([{ value: 'dark' }, { defaultValue: 'dark', disabled: true }])(
  'stays as it is with %j',
  async (props) => {
    await renderInKit(<SegmentedControl label="Theme" options={options} {...props} />);
    await choose('Light');
    expect(checked()).toHaveTextContent('Dark');
  },
);
