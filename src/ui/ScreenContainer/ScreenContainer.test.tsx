import { act, screen } from '@testing-library/react-native';
import { setRuntime } from 'keelson/style';

import { Loading } from '../Loading';
import { Skeleton } from '../Skeleton';
import { renderInKit } from '../testing/renderInKit';
import { ScreenContainer } from '.';

const scrollViews = () => screen.container.queryAll((view) => view.type === 'RCTScrollView');

test('keeps clear of the safe areas that it is given', async () => {
  await renderInKit(<ScreenContainer testID="screen" edges={['top']} />);
  await act(() => setRuntime({ insets: { top: 47, bottom: 34, left: 0, right: 0 } }));
  expect(screen.getByTestId('screen')).toHaveStyle({ paddingTop: 47 });
  expect(screen.getByTestId('screen')).not.toHaveStyle({ paddingBottom: 34 });
});

test('lets the first tap through the keyboard, and leaves scrolling to a list', async () => {
  await renderInKit(<ScreenContainer />);
  expect(scrollViews()[0]).toHaveProp('keyboardShouldPersistTaps', 'handled');
  await screen.rerender(<ScreenContainer scroll={false} />);
  expect(scrollViews()).toEqual([]);
});

test('a loading screen is one progress bar to a screen reader', async () => {
  await renderInKit(
    <ScreenContainer>
      <Skeleton />
      <Loading />
    </ScreenContainer>,
  );
  expect(screen.getByRole('progressbar')).toHaveAccessibleName('Loading');
});
