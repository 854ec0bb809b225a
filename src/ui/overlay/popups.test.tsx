import { act, fireEvent, screen, userEvent } from '@testing-library/react-native';
import { createRef } from 'react';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { Button } from '../Button';
import { Dialog } from '../Dialog';
import { Menu } from '../Menu';
import { Select } from '../Select';
import { Sheet } from '../Sheet';
import { SwipeableRow } from '../SwipeableRow';
import { renderInKit } from '../testing/renderInKit';
import { Text } from '../Text';

const press = (role, name) => userEvent.press(screen.getByRole(role, { name }));

test('a menu runs an enabled item and closes', async () => {
  const onPress = jest.fn();
  const items = [
    { key: 'archive', label: 'Archive', disabled: true, onPress: () => onPress('archive') },
    { key: 'delete', label: 'Delete', tone: 'error', onPress },
  ];
  await renderInKit(
    <Menu label="Edit" items={items} trigger={(props) => <Button label="Edit" {...props} />} />,
  );
  await press('button', 'Edit');
  await press('menuitem', 'Archive');
  await press('menuitem', 'Delete');
  expect(onPress.mock.calls).toEqual([[]]);
  expect(screen.queryByRole('menuitem')).toBeNull();
});

describe('a select', () => {
  const options = [
    { value: 'cork', label: 'Cork' },
    { value: 'linen', label: 'Linen' },
  ];
  const select = () => screen.getByLabelText('Material');

  async function choose(name) {
    await userEvent.press(select());
    await press('menuitem', name);
  }

  test('works inside a dialog, and reports changes only', async () => {
    const onValueChange = jest.fn();
    await renderInKit(
      <Dialog open title="Lamp">
        <Select label="Material" options={options} onValueChange={onValueChange} />
      </Dialog>,
    );
    await choose('Linen');
    await choose('Linen');
    expect(select()).toHaveAccessibilityValue({ text: 'Linen' });
    expect(onValueChange.mock.calls).toEqual([['linen']]);
  });

  test("keeps its owner's value", async () => {
    await renderInKit(<Select label="Material" options={options} value="cork" />);
    await choose('Linen');
    await userEvent.press(select());
    expect(screen.getByRole('menuitem', { selected: true })).toHaveTextContent('Cork');
  });

  test("doesn't open while disabled", async () => {
    await renderInKit(<Select disabled label="Material" options={options} />);
    await userEvent.press(select());
    expect(screen.queryByRole('menuitem')).toBeNull();
  });
});

describe('a sheet', () => {
  const heading = () => screen.queryByRole('heading', { name: 'Filters' });

  test('presents and dismisses through its ref, again and again', async () => {
    const sheet = createRef();
    const onOpenChange = jest.fn();
    await renderInKit(<Sheet ref={sheet} title="Filters" onOpenChange={onOpenChange} />);
    expect(heading()).toBeNull();
    for (let round = 0; round < 2; round++) {
      await act(async () => sheet.current.present());
      expect(heading()).toBeOnTheScreen();
      await act(async () => sheet.current.dismiss());
      expect(heading()).toBeNull();
    }
    expect(onOpenChange.mock.calls).toEqual([[true], [false], [true], [false]]);
  });

  test.each([
    ['a swipe', () => fireEvent(heading(), 'swipeAway')],
    ['its button', () => press('button', 'Close')],
  ])('closes by %s, and says so once', async (_way, close) => {
    const onOpenChange = jest.fn();
    await renderInKit(
      <Sheet defaultOpen title="Filters" detents={['half', 'full']} onOpenChange={onOpenChange} />,
    );
    await close();
    expect(heading()).toBeNull();
    expect(onOpenChange.mock.calls).toEqual([[false]]);
  });

  test('reports nothing when it is unmounted while open', async () => {
    const onOpenChange = jest.fn();
    await renderInKit(<Sheet open title="Filters" onOpenChange={onOpenChange} />);
    await screen.rerender(<Text>Next screen</Text>);
    expect(heading()).toBeNull();
    expect(onOpenChange).not.toHaveBeenCalled();
  });
});

test.each([
  ['en', 'Actions for Lamp'],
  ['ar', 'إجراءات Lamp'],
])("a swipeable row's actions need no swipe (%s)", async (language, menu) => {
  const onPress = jest.fn();
  await renderInKit(
    <GestureHandlerRootView>
      <SwipeableRow label="Lamp" actions={[{ key: 'delete', label: 'Delete', onPress }]}>
        <Text>Lamp</Text>
      </SwipeableRow>
    </GestureHandlerRootView>,
    { language },
  );
  expect(screen.queryByRole('button', { name: 'Delete' })).toBeNull();
  await press('button', menu);
  await press('menuitem', 'Delete');
  expect(onPress).toHaveBeenCalledTimes(1);
});
