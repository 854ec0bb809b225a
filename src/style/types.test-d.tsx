import {
  Appearance,
  configureThemes,
  DynamicColor,
  DynamicStyleSheet,
  highContrast,
  hs,
  maxHeight,
  minWidth,
  PlatformColor,
  resolveColor,
  SystemColor,
  useAppearance,
  useBreakpoint,
  useDynamicColor,
  useDynamicValue,
  useTheme,
  variants,
  withDynamicColor,
  type ColorPath,
  type StyleVariants,
} from 'keelson/style';
import { DynamicColor as TemplateColor } from 'keelson/style/emotion';
import styled from '@emotion/native';
import { Image, Pressable, Text, View } from 'react-native';

const light = { colors: { text: { primary: '#111' }, surface: '#fff' }, space: { md: 12 } };
type AppTheme = typeof light;

declare module 'keelson/style' {
  interface Theme extends AppTheme {}
  interface Breakpoints {
    xs: number;
    md: number;
  }
}

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Equal<A, B>): void;

configureThemes({ themes: { light, night: { ...light, colorScheme: 'dark' } } });
// @ts-expect-error a theme lacks tokens
configureThemes({ themes: { light, dark: { colors: light.colors } } });
// @ts-expect-error there is no light theme
configureThemes({ themes: { dark: light } });
// @ts-expect-error a breakpoint is missing
configureThemes({ themes: { light }, breakpoints: { xs: 0 } });

const useStyles = DynamicStyleSheet.create((theme, rt) => ({
  card: {
    backgroundColor: theme.colors.surface,
    borderColor: DynamicColor('text.primary'),
    boxShadow: `0 1px 2px ${theme.colors.text.primary}`,
    display: { xs: 'none', md: 'flex' },
    flexDirection: 'row',
    padding: { xs: theme.space.md, md: hs(24) },
    paddingStart: rt.insets.left,
    transform: [{ scaleX: rt.direction === 'rtl' ? -1 : 1 }],
    cursor: 'not-allowed',
    position: 'sticky',
    outlineStyle: 'none',
    transitionDuration: '120ms',
    userSelect: 'none',
    variants: {
      tone: { plain: {}, loud: { borderWidth: 1, ...minWidth('md', { borderWidth: 2 }) } },
      disabled: { true: { opacity: 0.5 } },
    },
    compoundVariants: [
      { tone: 'loud', disabled: true, styles: { borderWidth: 0 } },
      { tone: ['plain', 'loud'], level: 1, styles: { margin: { md: 2 } } },
    ],
    ...maxHeight(500, { padding: 4 }),
    ...highContrast({ variants: { outlined: { true: { borderWidth: 2 } } } }),
  },
  label: {
    color: SystemColor.label,
    fontWeight: '600',
    ...variants({ title: { fontSize: 20 }, body: { fontSize: 14 } }),
    ...variants([{ prop: 'level', variants: { 1: { fontSize: 30 }, 2: { fontSize: 24 } } }]),
    ...variants({ prop: 'tone', variants: { quiet: { opacity: 0.8 } } }),
  },
  picture: { overflow: 'hidden', resizeMode: 'cover' },
  empty: { variants: { disabled: { true: { opacity: 0 } } } },
  spreadOnly: { ...variants({ title: { opacity: 1 } }) },
  bar: (share: number) => ({
    width: `${share}%`,
    alignItems: 'center',
    variants: { striped: { true: { opacity: 0.9 } } },
  }),
}));

type Variants = Required<StyleVariants<typeof useStyles>>;
same<keyof Variants, 'tone' | 'disabled' | 'outlined' | 'variant' | 'level' | 'striped'>(true);
same<Variants['tone'], 'plain' | 'loud' | 'quiet'>(true);
same<Variants['disabled'], boolean>(true);
same<Variants['variant'], 'title' | 'body'>(true);
same<Variants['level'], 1 | 2>(true);
same<ColorPath, 'text.primary' | 'surface'>(true);

export function Card() {
  const styles = useStyles({ tone: 'loud', disabled: false, level: 2, variant: undefined });
  // @ts-expect-error no such variant value
  useStyles({ tone: 'shrill' });
  // @ts-expect-error no such variant
  useStyles({ size: 'small' });
  // @ts-expect-error the argument is a number
  styles.bar('half');
  // @ts-expect-error no such style
  void styles.missing;

  const tint = useDynamicColor('text.primary');
  same<typeof tint, string>(true);
  // @ts-expect-error no such path
  useDynamicColor('text.primery');
  const getColor = useDynamicColor();
  const breakpoint = useBreakpoint();
  void (breakpoint satisfies 'xs' | 'md');
  const isStill = useAppearance((appearance) => appearance.reducedMotion);
  void (isStill satisfies boolean);
  const source = useDynamicValue({ light: 1, dark: 2 });
  // @ts-expect-error no such token
  void useTheme().space.huge;

  return (
    <View style={[styles.card, styles.empty, styles.bar(50)]}>
      <Text style={styles.label} selectionColor={getColor({ light: 'red', dark: 'surface' })} />
      <Pressable style={styles.card} />
      <Image style={styles.picture} source={source} tintColor={tint} />
      <View style={{ backgroundColor: PlatformColor('link', 'LinkText', { fallback: 'blue' }) }} />
      {/* @ts-expect-error a dynamic colour needs a sheet or useDynamicColor */}
      <View style={{ backgroundColor: DynamicColor('surface') }} />
    </View>
  );
}

const { create } = DynamicStyleSheet;
// @ts-expect-error no such token
create((theme) => ({ a: { color: theme.colors.text.tertiary } }));
// @ts-expect-error no such property
create(() => ({ a: { flex: 1, colour: 'red' } }));
// @ts-expect-error no such value
create(() => ({ a: { flexDirection: 'sideways' } }));
// @ts-expect-error no such breakpoint
create(() => ({ a: { padding: { xs: 1, huge: 2 } } }));
// @ts-expect-error no such property in a variant
create(() => ({ a: { variants: { on: { true: { flex: 1, colour: 'red' } } } } }));
// @ts-expect-error no such property in a function
create(() => ({ a: (flex: number) => ({ flex, colour: 'red' }) }));
// @ts-expect-error no such property in a condition
create(() => ({ a: { ...minWidth(1, { flex: 1, colour: 'red' }) } }));
// @ts-expect-error no such property in a table
create(() => ({ a: { ...variants({ one: { flex: 1, colour: 'red' } }) } }));
// @ts-expect-error no such breakpoint in a condition
minWidth('huge', {});
create(() => ({
  // @ts-expect-error no such variant value in a compound
  a: { variants: { tone: { loud: {} } }, compoundVariants: [{ tone: 'lout', styles: {} }] },
}));

DynamicColor({ light: '#fff', dark: 'text.primary', highContrastDark: 'rgba(0, 0, 0, 0.5)' });
DynamicColor({ light: light.colors.surface, dark: SystemColor.link });
// @ts-expect-error no such path
DynamicColor('text.primery');
// @ts-expect-error no such path as a value
DynamicColor({ light: '#fff', dark: 'text.primery' });
// @ts-expect-error dark is missing
DynamicColor({ light: '#fff' });
// @ts-expect-error a platform colour is opaque
PlatformColor('label').toUpperCase();
resolveColor('surface', Appearance.get()).toUpperCase();
// @ts-expect-error no such scheme
Appearance.set({ colorScheme: 'dim' });

const colors = withDynamicColor(light).merge({ colors: { chart: { line: '#00f' } } });
colors('chart.line');
colors('text.primary');
// @ts-expect-error no such path
colors('chart.bar');

export const Label = styled.Text<{ muted: boolean }>`
  color: ${TemplateColor((props) => (props.muted ? 'surface' : 'text.primary'))};
  background-color: ${TemplateColor({ light: '#fff', dark: 'surface' })};
`;
// @ts-expect-error no such path
TemplateColor('text.primery');

const useParts = DynamicStyleSheet.create(() => ({
  lifted: {
    transform: [{ scale: { xs: 1, md: 2 } }, { rotate: '4deg' }],
    shadowOffset: { width: 0, height: { xs: 1, md: 2 } },
    boxShadow: [{ offsetX: 0, offsetY: { xs: 1, md: 2 }, color: DynamicColor('surface') }],
  },
}));
export const Lifted = () => <View style={useParts().lifted} />;
// @ts-expect-error a scale is a number at every breakpoint
DynamicStyleSheet.create(() => ({ a: { transform: [{ scale: { md: true } }] } }));
// @ts-expect-error an offset is a number at every breakpoint
DynamicStyleSheet.create(() => ({ a: { shadowOffset: { width: { md: '1' }, height: 0 } } }));
// @ts-expect-error an object for a number must name a breakpoint
DynamicStyleSheet.create(() => ({ a: { padding: { mobile: 1 } } }));
// @ts-expect-error padding is no list
DynamicStyleSheet.create(() => ({ a: { padding: [1, 2] } }));
// @ts-expect-error a dynamic colour is no size
DynamicStyleSheet.create(() => ({ a: { padding: DynamicColor('surface') } }));
