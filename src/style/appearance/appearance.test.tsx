import { fireEvent, render, renderHook, screen } from '@testing-library/react-native';
import { useState } from 'react';
import { TextInput } from 'react-native';

import {
  Appearance,
  configureThemes,
  persistAppearance,
  ThemeProvider,
  useAppearance,
  useBreakpoint,
  useColorScheme,
  useDynamicValue,
  useTheme,
} from '../index';
import {
  changeSystem,
  choose,
  emit,
  isIOS,
  NO_OVERRIDES,
  resetDevice,
  shownScheme,
} from '../testing/device';
import { themes } from '../testing/themes';

beforeEach(resetDevice);

test('each setting follows the system unless it is overridden', async () => {
  await changeSystem({ colorScheme: 'dark', contrast: 'high', reducedMotion: true });
  await emit('reduceTransparencyChanged', true);
  const followed = {
    colorScheme: 'dark',
    contrast: 'high',
    reducedMotion: true,
    reducedTransparency: isIOS,
    theme: 'highContrastDark',
    overrides: NO_OVERRIDES,
  };
  expect(Appearance.get()).toEqual(followed);

  const choice = { colorScheme: 'light', contrast: 'normal', reducedMotion: false };
  await choose(choice);
  expect(Appearance.get()).toMatchObject({ ...choice, theme: 'light', overrides: choice });
  expect(shownScheme()).toBe('light');

  await choose(NO_OVERRIDES);
  expect(Appearance.get()).toEqual(followed);
  await emit('reduceTransparencyChanged', false);
});

test('a named theme brings its scheme, and choosing a scheme leaves it', async () => {
  await choose({ theme: 'midnight' });
  expect([Appearance.get().colorScheme, shownScheme()]).toEqual(['dark', 'dark']);
  await choose({ colorScheme: 'light' });
  expect(Appearance.get().theme).toBe('light');
});

test('a missing theme falls back to the nearest one', async () => {
  await changeSystem({ colorScheme: 'dark', contrast: 'high' });
  configureThemes({ themes: { light: themes.light, dark: themes.dark } });
  expect(Appearance.get().theme).toBe('dark');
  configureThemes({ themes: { light: themes.light } });
  expect(Appearance.get().theme).toBe('light');
});

test('listeners and selectors hear only of changes that concern them', async () => {
  const listener = jest.fn();
  const stop = Appearance.subscribe(listener);
  const seen = [];
  await renderHook(() => seen.push(useAppearance((appearance) => appearance.reducedMotion)));
  const { result } = await renderHook(() => useAppearance(({ contrast }) => ({ contrast })));
  await changeSystem({ width: 900 });
  await choose({ contrast: 'high' });
  stop();
  await choose({ reducedMotion: true });
  expect(listener.mock.calls).toEqual([[expect.objectContaining({ contrast: 'high' })]]);
  expect([seen, result.current]).toEqual([[false, true], { contrast: 'high' }]);
});

test('nested scopes keep what they do not set', async () => {
  const wrapper = ({ children }) => (
    <ThemeProvider theme="sepia" contrast="high">
      <ThemeProvider colorScheme="dark">
        <ThemeProvider>{children}</ThemeProvider>
      </ThemeProvider>
    </ThemeProvider>
  );
  const { result } = await renderHook(
    () => [useTheme(), useColorScheme(), useDynamicValue({ light: 1, dark: 2 }), useBreakpoint()],
    { wrapper },
  );
  await changeSystem({ width: 400 });
  expect(result.current).toEqual([themes.highContrastDark, 'dark', 2, 'sm']);
});

test('what was typed survives every change of theme', async () => {
  function Field() {
    const [text, setText] = useState('');
    const color = useTheme().colors.paper;
    return <TextInput aria-label="Name" value={text} onChangeText={setText} style={{ color }} />;
  }
  const app = (theme) => (
    <ThemeProvider theme={theme}>
      <Field />
    </ThemeProvider>
  );
  await render(app(undefined));
  await fireEvent.changeText(screen.getByLabelText('Name'), 'Lamp');
  await choose({ colorScheme: 'dark' });
  await screen.rerender(app('sepia'));
  expect(screen.getByLabelText('Name')).toHaveDisplayValue('Lamp');
  expect(screen.getByLabelText('Name')).toHaveStyle({ color: '#ffeecc' });
});

test.each([
  [() => Appearance.set({ theme: 'sepai' }), 'Unknown theme "sepai". Did you mean "sepia"?'],
  [() => Appearance.set({ colorScheme: 'dim' }), `colorScheme can't be "dim"`],
  [() => Appearance.set({ colourScheme: 'dark' }), 'Did you mean "colorScheme"?'],
  [() => Appearance.set('dark'), 'takes an object'],
  [() => configureThemes({ themes: { dark: {} } }), 'no "light" theme'],
  [() => configureThemes({ themes: { light: {}, 'a b': {} } }), `can't be named "a b"`],
  [() => configureThemes({ themes, breakpoints: { md: 768 } }), 'no breakpoint starts at 0'],
  [() => configureThemes({ themes, breakpoints: { xs: 0, md: '7' } }), '"md" is "7"'],
])('bad input %# is refused and changes nothing', (call, message) => {
  const before = Appearance.get();
  expect(call).toThrow(message);
  expect(Appearance.get()).toBe(before);
});

describe('persistAppearance', () => {
  function storageWith(text) {
    const storage = { text, getItem: () => storage.text };
    return Object.assign(storage, { setItem: (_, next) => (storage.text = next) });
  }

  test('the next launch has the overrides and the slow answers at once', async () => {
    const storage = storageWith(null);
    const stop = persistAppearance(storage);
    await choose({ theme: 'midnight' });
    await changeSystem({ contrast: 'high' });
    stop();
    jest.isolateModules(() => {
      const next = require('../index');
      next.persistAppearance(storage);
      next.configureThemes({ themes });
      expect(next.Appearance.get()).toMatchObject({ theme: 'midnight', contrast: 'high' });
    });
  });

  test.each([
    '{"version":1',
    '7',
    '{"version":2,"overrides":{"colorScheme":"dark"}}',
    '{"version":1,"overrides":{"colorScheme":"dim","theme":"constructor"},"system":3}',
    '{"version":1,"overrides":{"theme":"removed"}}',
  ])('%s is ignored and left as it is', async (text) => {
    const storage = storageWith(text);
    const stop = persistAppearance(storage);
    await changeSystem({ width: 500 });
    stop();
    expect(Appearance.get()).toMatchObject({ colorScheme: 'light', theme: 'light' });
    expect(storage.text).toBe(text);
  });

  test('a store that throws does not stop a choice', async () => {
    const fail = jest.fn(() => {
      throw new Error('The store is full.');
    });
    const stop = persistAppearance({ getItem: fail, setItem: fail });
    await choose({ colorScheme: 'dark' });
    stop();
    expect([Appearance.get().colorScheme, fail.mock.calls.length]).toEqual(['dark', 2]);
  });
});
