import type { Feature } from './Feature.ts';
import { formFile } from './formFile.ts';
import { rowFile } from './rowFile.ts';

interface Screen {
  name: string;
  route: string;
  /** The screen in `components/resource` that does the work. */
  shared: string;
  /** The feature's own component that it shows. */
  part: string;
  props: string;
}

function screensOf({ one, code }: Feature): Screen[] {
  const form = { part: `${one.pascal}Form`, props: `Form={${one.pascal}Form}` };
  const row = { part: code.row, props: `Row={${code.row}} testID="${one.kebab}-list"` };
  return [
    { name: `${one.pascal}ListScreen`, route: 'index', shared: 'ListScreen', ...row },
    { name: `New${one.pascal}Screen`, route: 'new', shared: 'NewScreen', ...form },
    { name: `Edit${one.pascal}Screen`, route: '[id]', shared: 'EditScreen', ...form },
  ];
}

const screenFile = ({ name, shared, part, props }: Screen, { many }: Feature) => `
import { ${shared} } from '@/components/resource/${shared}';

import { ${many.camel}Feature } from '../feature';
import { ${part} } from './${part}';

export function ${name}() {
  return <${shared} feature={${many.camel}Feature} ${props} />;
}`;

const layoutFile = ({ many }: Feature) => `
import { Stack } from 'expo-router';

// A link straight to one item still has the list to go back to.
export const unstable_settings = { anchor: 'index' };

export default function ${many.pascal}Layout() {
  return <Stack screenOptions={{ headerShown: false }} />;
}`;

/** The row, the form, the three screens and their routes. */
export function screenFiles(feature: Feature): Record<string, string> {
  const { one, many, code } = feature;
  const components = `features/${many.kebab}/components`;
  const routes = `src/app/(app)/${many.kebab}`;
  const screens = screensOf(feature);

  return Object.fromEntries([
    [`src/${components}/${code.row}.tsx`, rowFile(feature)],
    [`src/${components}/${one.pascal}Form.tsx`, formFile(feature)],
    ...screens.map((screen) => [
      `src/${components}/${screen.name}.tsx`,
      screenFile(screen, feature),
    ]),
    [`${routes}/_layout.tsx`, layoutFile(feature)],
    ...screens.map(({ name, route }) => [
      `${routes}/${route}.tsx`,
      `export { ${name} as default } from '@/${components}/${name}';`,
    ]),
  ]);
}
