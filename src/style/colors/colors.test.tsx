import styled from '@emotion/native';
import { render, renderHook, screen } from '@testing-library/react-native';
import { DynamicColor as TemplateColor, DynamicColorProvider } from 'keelson/style/emotion';

import {
  DynamicColor,
  DynamicStyleSheet,
  PlatformColor,
  resolveColor,
  SystemColor,
  ThemeProvider,
  useDynamicColor,
  withDynamicColor,
} from '../index';
import { changeSystem, choose, isIOS, resetDevice } from '../testing/device';
import { themes } from '../testing/themes';

beforeEach(resetDevice);

test('a platform colour keeps the names that this platform could know, or is its fallback', () => {
  expect(PlatformColor('link', '?attr/colorAccent', '@color/a', { fallback: 'blue' })).toEqual({
    ...(isIOS ? { semantic: ['link'] } : { resource_paths: ['?attr/colorAccent', '@color/a'] }),
    fallback: 'blue',
  });
  expect(PlatformColor(isIOS ? '?attr/colorAccent' : 'link', { fallback: 'blue' })).toBe('blue');
});

test('a system colour made at load is a changed prop after a scheme switch on Android', async () => {
  const { label } = SystemColor;
  const useStyles = DynamicStyleSheet.create(() => ({ a: { color: label } }));
  const { result } = await renderHook(() => [useStyles().a.color, useDynamicColor(label)]);
  const name = '?android:attr/textColorPrimary';
  const light = isIOS ? { semantic: ['label'] } : { resource_paths: [name] };
  const dark = isIOS ? light : { resource_paths: [name, name] };
  expect(result.current).toEqual([light, light]);
  await changeSystem({ colorScheme: 'dark' });
  expect(result.current).toEqual([dark, dark]);
});

test('useDynamicColor gives literals, and renders only when its colour changes', async () => {
  const [one, many] = [[], []];
  await renderHook(() => one.push(useDynamicColor({ light: 'red', dark: 'text.primary' })));
  await renderHook(() => many.push(useDynamicColor()('paper')));
  await choose({ contrast: 'high' });
  await choose({ reducedMotion: true });
  await choose({ colorScheme: 'dark' });
  expect(one).toEqual(['red', '#fdfdfd']);
  expect(many).toEqual(['#ffffff', '#fefefe', '#010101']);
});

test('resolveColor gives a literal, or says that there is none', async () => {
  const color = DynamicColor({ light: 'paper', dark: 'rgba(0, 0, 0, 0.5)' });
  await choose({ theme: 'sepia' });
  expect(resolveColor(color)).toBe('#ffeecc');
  expect(resolveColor(color, { colorScheme: 'dark' })).toBe('rgba(0, 0, 0, 0.5)');
  expect(resolveColor('paper', { colorScheme: 'dark' })).toBe('#222222');
  expect(resolveColor(PlatformColor('link', '?attr/a', { fallback: 'blue' }))).toBe('blue');
  expect(() => resolveColor(SystemColor.link)).toThrow('has no literal value');
});

test.each(['text.primery', 'text', { light: 'text.primery', dark: 'red' }])(
  '%j is refused with the nearest path',
  (input) => {
    expect(() => resolveColor(input)).toThrow(/Unknown theme path "text.*Did you mean "/);
  },
);

test('withDynamicColor looks in its own theme, and merge changes neither', async () => {
  const base = withDynamicColor(themes.sepia);
  const line = DynamicColor({ light: 'paper', dark: 'text.link' });
  const merged = base.merge({ colors: { text: { link: 'blue' }, line } });
  expect([merged('text.primary'), merged('line')]).toEqual(['#553311', '#ffeecc']);
  await choose({ colorScheme: 'dark' });
  expect(merged('line')).toBe('blue');
  expect(() => base('text.link')).toThrow('Did you mean "text.primary"?');
});

describe('in Emotion', () => {
  const Label = styled.Text`
    color: ${TemplateColor((props) => (props.faint ? 'paper' : 'text.primary'))};
    border: 1px solid ${TemplateColor({ light: 'red', dark: 'paper' })};
    ${(props) => props.faint && ['background-color:', TemplateColor('paper'), ';']}
  `;
  const app = (faint) => (
    <DynamicColorProvider>
      <Label faint={faint}>Outside</Label>
      <ThemeProvider theme="sepia">
        <Label>Inside</Label>
      </ThemeProvider>
    </DynamicColorProvider>
  );

  test('colours follow the scheme, the scope and props', async () => {
    await render(app(false));
    expect(screen.getByText('Outside')).toHaveStyle({ color: '#111111', borderColor: 'red' });
    await changeSystem({ colorScheme: 'dark' });
    expect(screen.getByText('Outside')).toHaveStyle({ color: '#eeeeee', borderColor: '#222222' });
    expect(screen.getByText('Inside')).toHaveStyle({ color: '#553311', borderColor: 'red' });
    await screen.rerender(app(true));
    expect(screen.getByText('Outside')).toHaveStyle({
      color: '#222222',
      backgroundColor: '#222222',
    });
  });

  test('a missing provider is named', async () => {
    await expect(render(<Label />)).rejects.toThrow('needs <DynamicColorProvider>');
  });
});
