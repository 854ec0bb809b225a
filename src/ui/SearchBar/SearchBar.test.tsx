import { screen, userEvent } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { SearchBar } from '.';

test('offers to clear only while there is text, in the app’s language', async () => {
  const onChangeText = jest.fn();
  await renderInKit(<SearchBar label="بحث" onChangeText={onChangeText} />, { language: 'ar' });
  expect(screen.queryByRole('button')).toBeNull();

  await userEvent.paste(screen.getByRole('searchbox', { name: 'بحث' }), 'lamp');
  await userEvent.press(screen.getByRole('button', { name: 'مسح' }));
  expect(onChangeText.mock.calls).toEqual([['lamp'], ['']]);
  expect(screen.getByRole('searchbox')).toHaveDisplayValue('');
});
