import path from 'node:path';

import type { ExpoConfig } from 'expo/config';
import { AndroidConfig, IOSConfig, withFinalizedMod } from 'expo/config-plugins';

import { writeAndroidColors, writeAndroidRoot, writeAndroidSplash } from './android.ts';
import { writeIosColors, writeIosSplash } from './ios.ts';
import { loadThemes } from './loadThemes.ts';
import { checkOptions, DEFAULTS, type Options } from './options.ts';
import { refuse } from './refuse.ts';
import type { Platform } from './standIns.ts';
import { themeColors } from './themeColors.ts';

async function readColors(root: string, options: Options, platform: Platform) {
  const colors = themeColors(await loadThemes(root, options.themes ?? DEFAULTS.themes, platform));
  const wanted = options.background === false ? '' : (options.background ?? DEFAULTS.background);
  const background = colors.find((color) => color.path === wanted.trim());
  if (options.background && !background) {
    const paths = colors.map((color) => color.path).join(', ');
    refuse(`the background "${wanted}" is not a literal colour of the theme. It has ${paths}.`);
  }
  return { colors, background };
}

interface SplashProps extends Partial<Record<Platform | 'dark', SplashProps>> {
  backgroundColor?: string;
}

/** A colour that the app gives expo-splash-screen itself stays. */
function splashNeedsColor({ plugins = [] }: ExpoConfig, platform: Platform): boolean {
  const entry = plugins
    .map((plugin) => [plugin].flat())
    .find(([name]) => name === 'expo-splash-screen');
  const props = entry?.[1] as SplashProps | undefined;
  if (!props) return false;
  const levels = [props, props.dark, props[platform], props[platform]?.dark];
  return !levels.some((level) => level?.backgroundColor);
}

/**
 * Shares the themes' colours with native views. Its steps run after every other plugin's, so its
 * place in the list doesn't matter, and the themes are read only by a prebuild.
 */
export function withThemeColors(config: ExpoConfig, given?: Options): ExpoConfig {
  const options = checkOptions(given);
  const withIos = withFinalizedMod(config, [
    'ios',
    async (final) => {
      const root = final.modRequest.projectRoot;
      const { colors, background } = await readColors(root, options, 'ios');
      const catalogue = path.join(IOSConfig.Paths.getSourceRoot(root), 'Images.xcassets');
      await writeIosColors(catalogue, colors);
      if (background && splashNeedsColor(final, 'ios')) await writeIosSplash(catalogue, background);
      return final;
    },
  ]);
  return withFinalizedMod(withIos, [
    'android',
    async (final) => {
      const root = final.modRequest.projectRoot;
      const { colors, background } = await readColors(root, options, 'android');
      const res = await AndroidConfig.Paths.getResourceFolderAsync(root);
      await writeAndroidColors(res, colors);
      if (!background) return final;
      if (splashNeedsColor(final, 'android')) await writeAndroidSplash(res, background);
      const hasOwnRoot = final.android?.backgroundColor || final.backgroundColor;
      if (!hasOwnRoot) await writeAndroidRoot(res, background);
      return final;
    },
  ]);
}
