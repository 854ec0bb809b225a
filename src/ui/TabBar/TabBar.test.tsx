import { act, screen, userEvent } from '@testing-library/react-native';
import House from 'lucide-react-native/icons/house';
import { Dimensions } from 'react-native';

import { renderInKit } from '../testing/renderInKit';
import { Text } from '../Text';
import { TabBar } from '.';

const items = [
  { key: 'home', label: 'Home', icon: House, href: '/', badge: 0 },
  { key: 'inbox', label: 'Inbox', icon: House, href: '/inbox', badge: 120 },
];

const resize = (width) =>
  act(() => Dimensions.set({ window: { width, height: 800, scale: 2, fontScale: 1 } }));

test('marks the current link and reports the pressed one', async () => {
  const onValueChange = jest.fn();
  await renderInKit(<TabBar label="Main" items={items} onValueChange={onValueChange} />);
  expect(screen.getByRole('link', { selected: true })).toHaveTextContent('Home');
  await userEvent.press(screen.getByRole('link', { name: /Inbox/ }));
  expect(screen.getByRole('link', { selected: true })).toHaveTextContent('Inbox99+');
  expect(onValueChange.mock.calls).toEqual([['inbox']]);
});

test('becomes a sidebar with its header from 768 points, without remounting', async () => {
  await renderInKit(<TabBar label="Main" items={items} header={<Text>Shop</Text>} />);
  await resize(767);
  const home = screen.getByRole('link', { name: 'Home' });
  expect(screen.queryByText('Shop')).toBeNull();

  await resize(768);
  expect(screen.getByText('Shop')).toBeOnTheScreen();
  expect(screen.getByLabelText('Main')).toHaveStyle({ width: 240 });
  expect(home).toBeOnTheScreen();
});
