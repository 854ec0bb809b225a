import { screen, userEvent } from '@testing-library/react-native';
import X from 'lucide-react-native/icons/x';
import { Linking } from 'react-native';

import { IconButton } from '../IconButton';
import { renderInKit } from '../testing/renderInKit';
import { Button } from '.';

describe.each([
  ['Button', Button],
  ['IconButton', IconButton],
])('%s', (_name, Control) => {
  test('is pressed by its label, on a 44-point target even when small', async () => {
    const onPress = jest.fn();
    await renderInKit(<Control label="Save" icon={X} size="sm" onPress={onPress} />);
    const button = screen.getByRole('button', { name: 'Save' });
    await userEvent.press(button);
    expect(onPress).toHaveBeenCalledTimes(1);
    expect(button).toHaveStyle({ minWidth: 44, minHeight: 44 });
  });

  test.each([
    [{ disabled: true }, { disabled: true }],
    [{ loading: true }, { busy: true }],
  ])('ignores presses and keeps its name with %j', async (props, state) => {
    const onPress = jest.fn();
    await renderInKit(<Control label="Save" icon={X} onPress={onPress} {...props} />);
    await userEvent.press(screen.getByRole('button', { name: 'Save', ...state }));
    expect(onPress).not.toHaveBeenCalled();
  });
});

test('a link navigates through onPress, or else opens its address', async () => {
  const onPress = jest.fn();
  await renderInKit(
    <>
      <Button label="Products" href="/products" onPress={onPress} />
      <Button label="Help" href="https://example.com" />
    </>,
  );
  await userEvent.press(screen.getByRole('link', { name: 'Products' }));
  await userEvent.press(screen.getByRole('link', { name: 'Help' }));
  expect(onPress).toHaveBeenCalledTimes(1);
  expect(Linking.openURL.mock.calls).toEqual([['https://example.com']]);
});
