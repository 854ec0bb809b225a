import { screen, userEvent, within } from '@testing-library/react-native';

import { Button } from '../Button';
import { Card } from '../Card';
import { renderInKit } from '../testing/renderInKit';
import { ListItem } from '.';

test('a row and its card are controls only when they do something', async () => {
  const onPress = jest.fn();
  await renderInKit(
    <Card>
      <ListItem title="Stock" trailing={0} />
    </Card>,
  );
  expect(screen.queryByRole('button')).toBeNull();
  expect(screen.getByText('0')).toBeOnTheScreen();

  await screen.rerender(
    <Card label="Open stock" onPress={onPress}>
      <ListItem title="Stock" />
    </Card>,
  );
  await userEvent.press(screen.getByRole('button', { name: 'Open stock' }));
  expect(onPress).toHaveBeenCalledTimes(1);
});

test('its accessory is outside the link, where a screen reader can reach it', async () => {
  const open = jest.fn();
  await renderInKit(
    <ListItem title="Lamp" href="/lamp" onPress={open} accessory={<Button label="Delete" />} />,
  );
  const link = screen.getByRole('link', { name: 'Lamp' });
  expect(within(link).queryByRole('button')).toBeNull();

  await userEvent.press(screen.getByRole('button', { name: 'Delete' }));
  await userEvent.press(link);
  expect(open).toHaveBeenCalledTimes(1);
});
