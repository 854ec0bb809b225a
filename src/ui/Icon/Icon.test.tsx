import { screen } from '@testing-library/react-native';
import ChevronRight from 'lucide-react-native/icons/chevron-right';
import Search from 'lucide-react-native/icons/search';

import { renderInKit } from '../testing/renderInKit';
import { Icon } from '.';

test('is an image with a label, and skipped without one', async () => {
  await renderInKit(
    <>
      <Icon icon={Search} label="Search" />
      <Icon icon={Search} testID="plain" />
    </>,
  );
  expect(screen.getByRole('img')).toHaveAccessibleName('Search');
  expect(screen.queryByTestId('plain')).toBeNull();
});

test.each([
  ['ar', 'ChevronRight', undefined, true],
  ['ar', 'ChevronRight', false, false],
  ['ar', 'Search', undefined, false],
  ['ar', 'Search', true, true],
  ['en', 'ChevronRight', true, false],
])('in %s, %s with mirror=%s flips: %s', async (language, name, mirror, flips) => {
  const icon = { ChevronRight, Search }[name];
  await renderInKit(<Icon icon={icon} mirror={mirror} label="Icon" />, { language });
  const expectation = expect(screen.getByRole('img'));
  (flips ? expectation : expectation.not).toHaveStyle({ transform: [{ scaleX: -1 }] });
});
