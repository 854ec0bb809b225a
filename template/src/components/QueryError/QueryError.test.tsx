import { render, screen, userEvent } from '@testing-library/react-native';

import en from '@/locales/en.json';

import { QueryError } from './QueryError';

test("offers to try again, in the app's own words", async () => {
  const onRetry = jest.fn();
  await render(<QueryError error={new Error('No reply')} onRetry={onRetry} />);

  await userEvent.press(screen.getByRole('button', { name: en.actions.retry }));
  expect(onRetry).toHaveBeenCalledTimes(1);
});
