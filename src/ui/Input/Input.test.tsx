import { screen, userEvent } from '@testing-library/react-native';

import { announcements, renderInKit } from '../testing/renderInKit';
import { TextArea } from '../TextArea';
import { Input } from '.';

describe.each([
  ['Input', Input],
  ['TextArea', TextArea],
])('%s', (_name, Field) => {
  test('is typed in by its label, unless it is disabled', async () => {
    const onChangeText = jest.fn();
    await renderInKit(<Field label="Name" onChangeText={onChangeText} />);
    await userEvent.paste(screen.getByLabelText('Name'), 'Lamp');
    await screen.rerender(<Field label="Name" onChangeText={onChangeText} disabled />);
    await userEvent.paste(screen.getByLabelText('Name'), 'Desk');
    expect(onChangeText.mock.calls).toEqual([['Lamp']]);
    expect(screen.getByLabelText('Name')).toBeDisabled();
  });

  test('shows and announces its error, and reads it before the hint', async () => {
    await renderInKit(<Field label="Name" hint="As on the box." error="Enter a name." />);
    expect(screen.getByRole('alert')).toHaveTextContent('Enter a name.');
    expect(screen.getByHintText('Enter a name. As on the box.')).toBe(
      screen.getByLabelText('Name'),
    );
    expect(announcements()).toEqual(['Name: Enter a name.']);
  });
});

test('a secret can be revealed, and stays out of autocorrect', async () => {
  await renderInKit(<Input label="Password" secureTextEntry />);
  expect(screen.getByLabelText(/password/i)).toHaveProp('secureTextEntry', true);
  await userEvent.press(screen.getByRole('button', { name: 'Show characters' }));
  expect(screen.getByLabelText(/password/i)).toHaveProp('secureTextEntry', false);
  expect(screen.getByLabelText(/password/i)).toHaveProp('autoCorrect', false);
});
