import { screen } from '@testing-library/react-native';

import { renderInKit } from '../testing/renderInKit';
import { Text } from '.';

test('is a heading only when it has a level', async () => {
  await renderInKit(
    <>
      <Text level={2}>Products</Text>
      <Text variant="title">12</Text>
    </>,
  );
  expect(screen.getByRole('heading')).toHaveTextContent('Products');
});

test('nested text changes only what it names', async () => {
  await renderInKit(
    <Text variant="caption">
      Sent to <Text weight="bold">you</Text>
    </Text>,
  );
  expect(screen.getByText(/Sent to/)).toHaveStyle({ fontSize: 12, textAlign: 'start' });
  expect(screen.getByText('you')).toHaveStyle({ fontWeight: '700' });
  expect(screen.getByText('you')).not.toHaveStyle({ fontSize: 16 });
});

test.each([
  ['en', -0.5],
  ['ar', 0],
])('a title in %s has a tracking of %d', async (language, letterSpacing) => {
  await renderInKit(<Text variant="title">Title</Text>, { language });
  expect(screen.getByText('Title')).toHaveStyle({ letterSpacing });
});
