import { fireEvent, screen, userEvent } from '@testing-library/react-native';

import { Accordion } from '../Accordion';
import { Image } from '../Image';
import { ProgressBar } from '../ProgressBar';
import { StatusBadge } from '../StatusBadge';
import { renderInKit } from '../testing/renderInKit';
import { Tabs } from '.';

const items = [
  { key: 'reviews', label: 'Reviews', content: 'None yet.', disabled: true },
  { key: 'care', label: 'Care', content: 'Wipe it.' },
  { key: 'size', label: 'Size', content: 'Small.' },
];

const press = (role, name) => userEvent.press(screen.getByRole(role, { name }));

test('tabs start at the first enabled one, and show one panel', async () => {
  const onValueChange = jest.fn();
  await renderInKit(<Tabs label="Lamp" items={items} onValueChange={onValueChange} />);
  expect(screen.getByRole('tab', { selected: true })).toHaveTextContent('Care');
  for (const name of ['Care', 'Size', 'Reviews']) await press('tab', name);
  expect(screen.getByText('Small.')).toBeOnTheScreen();
  expect(screen.queryByText('Wipe it.')).toBeNull();
  expect(onValueChange.mock.calls).toEqual([['size']]);
});

test.each([
  [false, ['size']],
  [true, ['care', 'size']],
])('an accordion with multiple=%s leaves %j open', async (multiple, open) => {
  const onValueChange = jest.fn();
  await renderInKit(<Accordion items={items} multiple={multiple} onValueChange={onValueChange} />);
  for (const name of ['Care', 'Size', 'Reviews']) await press('button', name);
  expect(onValueChange).toHaveBeenLastCalledWith(open);
  expect(screen.getAllByRole('button', { expanded: true })).toHaveLength(open.length);
  await press('button', 'Size');
  expect(screen.queryByText('Small.')).toBeNull();
});

test.each([
  [{ value: 0.29 }, { now: 29, text: '29%' }],
  [{ value: 0.999 }, { now: 99 }],
  [{ value: 9, max: 8 }, { now: 100 }],
  [{ value: 0, max: 0 }, { now: 0 }],
  [
    { value: 2, max: 8, valueText: '2 of 8' },
    { now: 25, text: '2 of 8' },
  ],
])('a progress bar with %j says %j', async (props, value) => {
  await renderInKit(<ProgressBar label="Upload" {...props} />);
  expect(screen.getByRole('progressbar', { name: 'Upload' })).toHaveAccessibilityValue(value);
});

test('a progress bar with no value claims no amount', async () => {
  await renderInKit(<ProgressBar label="Upload" />);
  expect(screen.getByRole('progressbar')).not.toHaveProp('aria-valuenow');
});

test('an image in a recycled row forgets that the last picture failed', async () => {
  const onError = jest.fn();
  const pictures = () => screen.container.queryAll((node) => 'recyclingKey' in node.props);
  await renderInKit(<Image source="/lamp.png" alt="Lamp" onError={onError} />);
  await fireEvent(pictures()[0], 'error', { nativeEvent: { error: 'Not found' } });
  expect(pictures()).toEqual([]);
  expect(onError).toHaveBeenCalledTimes(1);

  await screen.rerender(<Image source={{ uri: '/tray.png' }} alt="Tray" />);
  expect(pictures()[0]).toHaveProp('recyclingKey', '/tray.png');
  expect(screen.getByRole('img', { name: 'Tray' })).toBeOnTheScreen();
});

test('a status badge says its state in words', async () => {
  await renderInKit(<StatusBadge tone="error" label="Failed" />);
  expect(screen.getByText('Failed')).toBeOnTheScreen();
});
