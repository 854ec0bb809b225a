import { act, render, renderHook, screen } from '@testing-library/react-native';
import * as fc from 'fast-check';
import { View } from 'react-native';

import {
  configureThemes,
  DynamicColor,
  DynamicStyleSheet,
  hs,
  maxWidth,
  minWidth,
  setRuntime,
  ThemeProvider,
  variants,
  vs,
} from '../index';
import { buildSheet } from '../testing/buildSheet';
import { changeSystem, choose, drawn, isIOS, NO_OVERRIDES, resetDevice } from '../testing/device';
import { randomCase, SEED } from '../testing/randomCases';
import { expectedStyle } from '../testing/reference';
import { themes } from '../testing/themes';

const { create } = DynamicStyleSheet;
const setInset = (top) => act(() => setRuntime({ insets: { top, right: 0, bottom: 0, left: 0 } }));

/** Mounts a hook, and keeps what each render returned. */
async function mount(useValue) {
  const seen = [];
  await renderHook(() => seen.push(useValue()));
  return seen;
}

beforeEach(resetDevice);

test('random sheets match the reference as the world changes around them', async () => {
  const property = fc.property(randomCase, async (sample) => {
    const useBox = buildSheet(sample);
    const Box = ({ world }) => <View testID="box" style={useBox(world)} />;
    await render(<View />);
    for (const world of sample.worlds) {
      // The render comes first, so that what follows it can only arrive by subscription.
      await screen.rerender(
        <ThemeProvider {...world.scope}>
          <Box world={world} />
        </ThemeProvider>,
      );
      await choose({ ...NO_OVERRIDES, ...world.overrides });
      await changeSystem(world.system);
      await setInset(world.inset);
      const { style } = screen.getByTestId('box', { includeHiddenElements: true }).props;
      expect(drawn(style)).toStrictEqual(expectedStyle(sample, world));
    }
    await screen.unmount();
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
}, 120_000);

describe('renders', () => {
  test('a scheme switch renders only the components that the platform cannot switch', async () => {
    const fill = await mount(
      create(({ colors }) => ({
        a: { color: colors.text.primary, backgroundColor: colors.paper },
      })),
    );
    const border = await mount(create(({ colors }) => ({ a: { borderColor: colors.paper } })));
    const same = await mount(create((theme) => ({ a: { padding: theme.gap } })));
    await changeSystem({ colorScheme: 'dark' });
    await choose({ colorScheme: 'light' });
    expect([fill.length, border.length, same.length]).toEqual([isIOS ? 1 : 3, 3, 1]);
    expect(border[2]).toBe(border[0]);
  });

  test('a resize renders only across a boundary that the sheet uses', async () => {
    const seen = await mount(create(() => ({ a: { padding: { xs: 1, md: 2 } } })));
    await changeSystem({ width: 767.99, height: 300 });
    expect(seen).toHaveLength(1);
    await changeSystem({ width: 768 });
    expect(seen.map((styles) => styles.a.padding)).toEqual([1, 2]);
  });

  test('a sheet follows only the parts of rt that it reads, in a function too', async () => {
    const useBar = create((_, rt) => ({ bar: (extra) => ({ top: rt.insets.top + extra }) }));
    const bar = await mount(() => useBar().bar(1).top);
    const text = await mount(
      create((_, rt) => ({ a: { gap: rt.fontScale, direction: rt.direction } })),
    );
    await setInset(20);
    await setInset(20);
    expect([bar, text.length]).toEqual([[1, 21], 1]);
    await changeSystem({ fontScale: 2 });
    await act(() => setRuntime({ direction: 'rtl' }));
    expect([bar.length, text.at(-1).a]).toEqual([2, { gap: 2, direction: 'rtl' }]);
  });
});

test('a sheet runs lazily, once a theme, and gives one object for the same variants', async () => {
  const build = jest.fn((theme) => ({
    a: { borderColor: theme.colors.paper, ...variants({ loud: { opacity: 1 } }) },
  }));
  const useStyles = create(build);
  expect(build).not.toHaveBeenCalled();
  const [[loud, again, none, ...unknown]] = await mount(() => [
    useStyles({ variant: 'loud' }),
    useStyles({ variant: 'loud', label: 'Save' }),
    useStyles(),
    useStyles({ variant: 'x' }),
    useStyles({ variant: 'y' }),
  ]);
  for (const colorScheme of ['dark', 'light', 'dark']) await choose({ colorScheme });
  expect(build).toHaveBeenCalledTimes(2);
  expect(again).toBe(loud);
  expect(none).not.toBe(loud);
  for (const styles of unknown) expect(styles).toBe(none);
});

test('components that share a function style each get their own variants', async () => {
  const useStyles = create(() => ({
    bar: (width) => ({ width, ...variants({ prop: 'on', variants: { true: { opacity: 1 } } }) }),
  }));
  const [[on, off]] = await mount(() => [useStyles({ on: true }), useStyles()]);
  expect([on.bar(1), off.bar(2)]).toEqual([{ width: 1, opacity: 1 }, { width: 2 }]);
});

test.each([767, 767.5, 767.999, 768, 768.001])('just one side applies at %d', async (width) => {
  await changeSystem({ width });
  const [{ a }] = await mount(
    create(() => ({ a: { ...minWidth('md', { top: 1 }), ...maxWidth('md', { bottom: 1 }) } })),
  );
  expect(a).toEqual(width < 768 ? { bottom: 1 } : { top: 1 });
});

test('hs and vs scale with the window, within limits, whichever way it is turned', async () => {
  const seen = await mount(create(() => ({ a: { width: hs(100), height: vs(100) } })));
  await changeSystem({ width: 812, height: 375 });
  await changeSystem({ width: 412.5, height: 771.4 });
  await changeSystem({ width: 2560, height: 1440 });
  await changeSystem({ width: 200, height: 300 });
  expect(seen.map(({ a }) => `${a.width} ${a.height}`)).toEqual([
    '100 100',
    '110 95',
    '125 125',
    '85 85',
  ]);
});

test('the parts of a transform or a shadow take breakpoints and dynamic colours', async () => {
  const useStyles = create(() => ({
    a: {
      transform: [{ scale: { md: 2 } }, { translateX: { xs: 1, md: 3 } }],
      boxShadow: [{ offsetX: 0, offsetY: { xs: 1, md: 4 }, color: DynamicColor('paper') }],
    },
  }));
  await changeSystem({ width: 300 });
  const seen = await mount(() => useStyles().a);
  await changeSystem({ width: 800, colorScheme: 'dark' });
  expect(seen[0]).toEqual({
    transform: [{ translateX: 1 }],
    boxShadow: [{ offsetX: 0, offsetY: 1, color: '#ffffff' }],
  });
  expect(seen.at(-1)).toEqual({
    transform: [{ scale: 2 }, { translateX: 3 }],
    boxShadow: [{ offsetX: 0, offsetY: 4, color: '#222222' }],
  });
});

test.each([['default'], [['loud', 'default']], [undefined]])(
  'a compound that asks for %j matches an omitted prop',
  async (tone) => {
    const useStyles = create(() => ({ a: { compoundVariants: [{ tone, styles: { gap: 1 } }] } }));
    const [styles] = await mount(() => [useStyles().a, useStyles({ tone: 'plain' }).a]);
    expect(styles).toEqual([{ gap: 1 }, {}]);
  },
);

test('mounted sheets follow new themes and breakpoints', async () => {
  const seen = await mount(create((theme) => ({ a: { gap: { xs: 0, md: theme.gap } } })));
  await act(() =>
    configureThemes({ themes: { light: themes.sepia }, breakpoints: { xs: 0, md: 9 } }),
  );
  expect(seen.map(({ a }) => a.gap)).toEqual([0, 10]);
});

test.each([
  ['a value', () => ({ a: { padding: { xs: 1, mdd: 2 } } })],
  ['a value with no valid name', () => ({ a: { padding: { mdd: 2 } } })],
  ['a condition', () => ({ a: minWidth('mdd', {}) })],
  ['a duration', () => ({ a: { transitionDuration: { mdd: '1s' } } })],
  ['a transform', () => ({ a: { transform: { mdd: [{ scale: 2 }] } } })],
  ['a step of a transform', () => ({ a: { transform: [{ scale: { mdd: 2 } }] } })],
  ['a shadow', () => ({ a: { boxShadow: { mdd: 'none' } } })],
])('an unknown breakpoint in %s is named with the nearest', async (_, build) => {
  await expect(mount(create(build))).rejects.toThrow(
    'Unknown breakpoint "mdd". Did you mean "md"?',
  );
});
