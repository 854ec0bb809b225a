import { fireEvent, screen, userEvent } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { CodeInput } from '.';

test.each([
  ['', '123 456'],
  ['', ' 123-456\r\n'],
  ['', '١٢٣ ٤٥٦'],
  ['', 'Your code is 123456.'],
  ['98', '98123 456'],
  ['999999', '999999123456'],
])('holding %j and edited to %j, it completes with 123456', async (defaultValue, text) => {
  const onComplete = jest.fn();
  await renderInKit(<CodeInput label="Code" defaultValue={defaultValue} onComplete={onComplete} />);
  await fireEvent.changeText(screen.getByLabelText('Code'), text);
  expect(onComplete.mock.calls).toEqual([['123456']]);
  expect(screen.getByLabelText('Code')).toHaveDisplayValue('123456');
});

test('a digit too many neither changes the code nor completes it again', async () => {
  const onComplete = jest.fn();
  await renderInKit(<CodeInput label="Code" length={4} onComplete={onComplete} />);
  await userEvent.type(screen.getByLabelText('Code'), '12345');
  expect(onComplete.mock.calls).toEqual([['1234']]);
});
