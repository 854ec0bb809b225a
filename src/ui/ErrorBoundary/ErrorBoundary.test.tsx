import { screen, userEvent } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { Text } from '../Text';
import { ErrorBoundary } from '.';

let broken;

function Products() {
  if (broken) throw new Error('private detail');
  return <Text>Products</Text>;
}

beforeEach(() => {
  broken = true;
  // React logs each error that a boundary catches.
  jest.spyOn(console, 'error').mockImplementation(() => {});
});

test('reports the error, keeps it off the screen, and can try again', async () => {
  const onError = jest.fn();
  await renderInKit(
    <ErrorBoundary onError={onError} onRetry={() => (broken = false)}>
      <Products />
    </ErrorBoundary>,
  );
  expect(screen.getByRole('heading', { name: 'Something went wrong' })).toBeOnTheScreen();
  expect(screen.queryByText(/private detail/)).toBeNull();
  expect(onError.mock.calls[0][0].message).toBe('private detail');

  await userEvent.press(screen.getByRole('button', { name: 'Try again' }));
  expect(screen.getByText('Products')).toBeOnTheScreen();
});

test('a new resetKey replaces a custom fallback with the children', async () => {
  const at = (route) => (
    <ErrorBoundary resetKey={route} fallback={() => <Text>Broken</Text>}>
      <Products />
    </ErrorBoundary>
  );
  await renderInKit(at('/a'));
  broken = false;
  await screen.rerender(at('/a'));
  expect(screen.getByText('Broken')).toBeOnTheScreen();
  await screen.rerender(at('/b'));
  expect(screen.getByText('Products')).toBeOnTheScreen();
});
