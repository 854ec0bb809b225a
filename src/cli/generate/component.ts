import { nameTaken, requireFreeFolder } from './clashes.ts';
import { spell, wordsOf } from './names.ts';
import type { Plan } from './plan/Plan.ts';
import type { Tools } from './plan/tools.ts';
import type { Request } from './request.ts';

/** The component's own file uses these, as written or once compiled. */
const TAKEN = ['Text', 'View', 'Object', 'Symbol', 'React'];

const component = (name: string) => `
import { Text } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from './${name}.styles';
import type { ${name}Props } from './${name}.types';

export function ${name}({ label, tone = 'neutral', size = 'md', style, testID }: ${name}Props) {
  const styles = useStyles({ tone, size });
  return (
    <View accessible role="group" aria-label={label} style={[styles.root, style]} testID={testID}>
      <Text variant={size === 'sm' ? 'caption' : 'label'}>{label}</Text>
    </View>
  );
}`;

const types = (name: string) => `
import type { ViewProps } from 'react-native';

export interface ${name}Props extends Pick<ViewProps, 'style' | 'testID'> {
  /** The text to show, already translated. A screen reader reads it too. */
  label: string;
  /** Its colours. Defaults to \`neutral\`. */
  tone?: 'neutral' | 'brand';
  /** Defaults to \`md\`. */
  size?: 'sm' | 'md';
}`;

const STYLES = `
import { DynamicStyleSheet } from 'keelson/style';

export const useStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  root: {
    alignSelf: 'flex-start',
    borderRadius: metrics.borderRadius.md,
    variants: {
      tone: {
        neutral: { backgroundColor: colors.background.hover },
        brand: { backgroundColor: colors.brand.subtle },
      },
      size: {
        sm: { paddingHorizontal: metrics.spacing.sm, paddingVertical: metrics.spacing.xxs },
        md: { paddingHorizontal: metrics.spacing.md, paddingVertical: metrics.spacing.xs },
      },
    },
  },
}));`;

const test = (name: string) => `
import { render, screen } from '@testing-library/react-native';
import { StyleSheet } from 'react-native';

import { ${name} } from './${name}';

const label = 'Sample';
const shownStyle = () => StyleSheet.flatten(screen.getByRole('group').props.style);

test('its label is shown, and names it for a screen reader', async () => {
  await render(<${name} label={label} />);
  expect(screen.getByRole('group', { name: label })).toHaveTextContent(label);
});

test('its tone and size change its look', async () => {
  await render(<${name} label={label} />);
  const usual = shownStyle();

  await screen.rerender(<${name} label={label} tone="brand" size="sm" />);
  expect(shownStyle().backgroundColor).not.toEqual(usual.backgroundColor);
  expect(shownStyle().paddingHorizontal).toBeLessThan(usual.paddingHorizontal);
});`;

const index = (name: string) => `
export { ${name} } from './${name}';
export type { ${name}Props } from './${name}.types';`;

export function planComponent(request: Request, { appRoot }: Tools): Plan {
  const name = spell(wordsOf(request.name, "component's name")).pascal;
  if (TAKEN.includes(name)) throw nameTaken(`A component's own code needs the name ${name}`);
  requireFreeFolder(appRoot, 'src/components', name);

  const folder = `src/components/${name}`;
  return {
    files: {
      [`${folder}/${name}.tsx`]: component(name),
      [`${folder}/${name}.styles.ts`]: STYLES,
      [`${folder}/${name}.types.ts`]: types(name),
      [`${folder}/${name}.test.tsx`]: test(name),
      [`${folder}/index.ts`]: index(name),
    },
    edits: [],
    next: `Use it with: import { ${name} } from '@/components/${name}';`,
  };
}
