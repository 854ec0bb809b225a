import { render, screen, userEvent } from '@testing-library/react-native';
import { Button } from 'keelson/ui';

import { Section } from './Section';

test('has a heading, and an action that can be pressed', async () => {
  const onPress = jest.fn();
  await render(<Section title="Lamps" action={<Button label="See all" onPress={onPress} />} />);

  expect(screen.getByRole('heading', { name: 'Lamps' })).toBeOnTheScreen();
  await userEvent.press(screen.getByRole('button', { name: 'See all' }));
  expect(onPress).toHaveBeenCalledTimes(1);
});
