import { screen, userEvent } from '@testing-library/react-native';

import { announcements, renderInKit } from '../testing/renderInKit';
import { Alert } from '.';

test('an error is an announced alert, with its action', async () => {
  const action = { label: 'Retry', onPress: jest.fn() };
  await renderInKit(<Alert tone="error" title="Not saved" message="No network." action={action} />);
  expect(screen.getByRole('alert')).toHaveTextContent(/No network/);
  expect(announcements()).toEqual(['Not saved. No network.']);

  await userEvent.press(screen.getByRole('button', { name: 'Retry' }));
  expect(action.onPress.mock.calls).toEqual([[]]);
});

test('good news is a status', async () => {
  await renderInKit(<Alert tone="success" message="Saved." />);
  expect(screen.getByRole('status')).toHaveTextContent('Saved.');
});
