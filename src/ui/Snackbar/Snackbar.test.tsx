import { act, fireEvent, screen, within } from '@testing-library/react-native';
import House from 'lucide-react-native/icons/house';

import { Dialog } from '../Dialog';
import { KitProvider } from '../KitProvider';
import { TabBar } from '../TabBar';
import { announcements, renderInKit } from '../testing/renderInKit';
import { snackbar } from '.';

const show = (options) => act(() => void snackbar.show(options));
const wait = (ms) => act(() => jest.advanceTimersByTime(ms));

beforeEach(() => jest.useFakeTimers());
afterEach(() => act(() => snackbar.dismiss()));

test('a message from before the app mounts is announced, and goes by itself', async () => {
  snackbar.show({ message: 'Saved' });
  await renderInKit(<KitProvider />);
  expect(announcements()).toEqual(['Saved']);
  await wait(4999);
  expect(screen.getByText('Saved')).toBeOnTheScreen();
  await wait(1);
  expect(screen.queryByText('Saved')).toBeNull();
});

test('its action may show the next message, which an old id cannot dismiss', async () => {
  const undo = () => snackbar.show({ message: 'Restored', duration: Infinity });
  const first = snackbar.show({ message: 'Deleted', action: { label: 'Undo', onPress: undo } });
  await renderInKit(<KitProvider />);
  await fireEvent.press(screen.getByRole('button', { name: 'Undo' }));
  await act(() => snackbar.dismiss(first));
  await wait(60_000);
  expect(screen.queryByText('Deleted')).toBeNull();
  expect(screen.getByText('Restored')).toBeOnTheScreen();
});

test('stays above a bottom tab bar, but not above a sidebar', async () => {
  const items = [{ key: 'home', label: 'Home', icon: House }];
  await renderInKit(
    <KitProvider>
      <TabBar label="Main" items={items} />
    </KitProvider>,
  );
  await show({ message: 'Saved' });
  const host = screen.getByText('Saved').parent.parent;
  const layOutBar = (layout) =>
    fireEvent(screen.getByLabelText('Main'), 'layout', { nativeEvent: { layout } });

  await layOutBar({ width: 360, height: 64 });
  expect(host).toHaveStyle({ bottom: 64 });
  await layOutBar({ width: 240, height: 900 });
  expect(host).toHaveStyle({ bottom: 0 });
});

test('shows once, in the top one of the open dialogs', async () => {
  await renderInKit(
    <KitProvider>
      <Dialog open title="Products">
        <Dialog open title="Edit" />
      </Dialog>
    </KitProvider>,
  );
  await show({ message: 'Saved' });
  expect(screen.getAllByText('Saved', { includeHiddenElements: true })).toHaveLength(1);
  expect(within(screen.getByLabelText('Edit')).getByText('Saved')).toBeOnTheScreen();
});
