import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';

import type { Appearance, ThemeColor } from './themeColors.ts';

const DARK = { appearance: 'luminosity', value: 'dark' };
const HIGH = { appearance: 'contrast', value: 'high' };
const TRAITS: Record<Appearance, object[] | undefined> = {
  light: undefined,
  dark: [DARK],
  highContrastLight: [HIGH],
  highContrastDark: [DARK, HIGH],
};

function componentsOf(rgba: string) {
  const byte = (index: number) => `0x${rgba.slice(index * 2, index * 2 + 2)}`;
  // Xcode reads an alpha with no decimal point as a part of 255.
  const alpha = (Number(byte(3)) / 255).toFixed(3);
  return { red: byte(0), green: byte(1), blue: byte(2), alpha };
}

async function writeContents(folder: string, contents: object) {
  const json = JSON.stringify({ ...contents, info: { author: 'keelson', version: 1 } }, null, 2);
  await mkdir(folder, { recursive: true });
  await writeFile(path.join(folder, 'Contents.json'), `${json}\n`);
}

function writeColorSet(folder: string, { values }: ThemeColor) {
  const colors = Object.entries(values).map(([appearance, rgba]) => ({
    idiom: 'universal',
    appearances: TRAITS[appearance as Appearance],
    color: { 'color-space': 'srgb', components: componentsOf(rgba) },
  }));
  return writeContents(folder, { colors });
}

/** The folder is this plugin's alone, so replacing it removes the colours that are gone. */
export async function writeIosColors(catalogue: string, colors: ThemeColor[]): Promise<void> {
  const folder = path.join(catalogue, 'Keelson');
  await rm(folder, { recursive: true, force: true });
  await writeContents(folder, {});
  for (const color of colors) {
    await writeColorSet(path.join(folder, `${color.name}.colorset`), color);
  }
}

/** Fills in the colour that expo-splash-screen's storyboard refers to. */
export async function writeIosSplash(catalogue: string, color: ThemeColor): Promise<void> {
  const folder = path.join(catalogue, 'SplashScreenBackground.colorset');
  if (existsSync(folder)) await writeColorSet(folder, color);
}
