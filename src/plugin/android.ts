import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';

import { AndroidConfig, XML } from 'expo/config-plugins';

import type { ThemeColor } from './themeColors.ts';

const { Colors, Resources, Styles } = AndroidConfig;
const FOLDERS = { light: 'values', dark: 'values-night' };
const SCHEMES = ['light', 'dark'] as const;

/** Android puts alpha first. */
const argb = (rgba: string) => `#${rgba.slice(6)}${rgba.slice(0, 6)}`;

/** The files are this plugin's alone, so replacing them removes the colours that are gone. */
export async function writeAndroidColors(res: string, colors: ThemeColor[]): Promise<void> {
  for (const scheme of SCHEMES) {
    const lines = [
      '<!-- Written from the themes by the keelson config plugin at each prebuild. -->',
      '<resources>',
      ...colors.map(
        ({ name, values }) => `  <color name="${name}">${argb(values[scheme])}</color>`,
      ),
      '</resources>\n',
    ];
    const folder = path.join(res, FOLDERS[scheme]);
    await mkdir(folder, { recursive: true });
    await writeFile(path.join(folder, 'keelson_colors.xml'), lines.join('\n'));
  }
}

type Edit = (xml: AndroidConfig.Resources.ResourceXML) => AndroidConfig.Resources.ResourceXML;

async function editResources(file: string, edit: Edit) {
  const xml = edit(await Resources.readResourcesXMLAsync({ path: file }));
  await XML.writeXMLAsync({ path: file, xml });
}

/** Fills in the colour that expo-splash-screen's style refers to. */
export async function writeAndroidSplash(res: string, color: ThemeColor): Promise<void> {
  for (const scheme of SCHEMES) {
    const entry = { name: 'splashscreen_background', value: argb(color.values[scheme]) };
    const file = path.join(res, FOLDERS[scheme], 'colors.xml');
    await editResources(file, (xml) => Colors.assignColorValue(xml, entry));
  }
}

/** expo-system-ui takes one colour for both schemes, where a resource has one for each. */
export function writeAndroidRoot(res: string, color: ThemeColor): Promise<void> {
  return editResources(path.join(res, FOLDERS.light, 'styles.xml'), (xml) =>
    Styles.assignStylesValue(xml, {
      add: true,
      parent: Styles.getAppThemeGroup(),
      name: 'android:windowBackground',
      value: `@color/${color.name}`,
    }),
  );
}
