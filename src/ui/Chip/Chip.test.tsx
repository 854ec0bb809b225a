import { screen, userEvent } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { Chip } from '.';

test('toggles by itself, or as its owner says', async () => {
  const onPress = jest.fn();
  await renderInKit(
    <>
      <Chip label="Own" defaultSelected={false} />
      <Chip label="Owned" selected={false} onPress={onPress} />
    </>,
  );
  for (const chip of screen.getAllByRole('button')) await userEvent.press(chip);
  expect(screen.getByRole('button', { selected: true })).toHaveTextContent('Own');
  expect(onPress).toHaveBeenCalledTimes(1);
});

test('the remove button names what it removes', async () => {
  const onRemove = jest.fn();
  await renderInKit(<Chip label="R&D <new>" onRemove={onRemove} />);
  await userEvent.press(screen.getByRole('button', { name: 'Remove R&D <new>' }));
  expect(onRemove).toHaveBeenCalledTimes(1);
});
