import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';

import { refuse } from './refuse.ts';
import { standIns, type Platform } from './standIns.ts';

export type Tree = Record<string, unknown>;
export type Themes = { light: Tree } & Record<string, Tree | undefined>;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.json'];
const ASSETS = ['.png', '.jpg', '.jpeg', '.gif', '.webp', '.svg', '.ttf', '.otf'];

/** A bundler, because app code has aliases and imports with no extension, which Node refuses. */
async function run(root: string, file: string, platform: Platform): Promise<Tree> {
  const modules = standIns(platform);
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: root,
    bundle: true,
    write: false,
    platform: 'node',
    logLevel: 'silent',
    external: Object.keys(modules),
    define: { __DEV__: 'false' },
    loader: Object.fromEntries(ASSETS.map((extension) => [extension, 'empty'])),
    resolveExtensions: [`.${platform}`, '.native', ''].flatMap((kind) =>
      EXTENSIONS.map((extension) => kind + extension),
    ),
  });
  const module = { exports: {} };
  const load = (name: string): unknown => modules[name] ?? createRequire(file)(name);
  const code = outputFiles.map(({ text }) => text).join('');
  compileFunction(code, ['module', 'exports', 'require'])(module, module.exports, load);
  return module.exports;
}

export async function loadThemes(root: string, name: string, platform: Platform): Promise<Themes> {
  const file = path.resolve(root, name.trim());
  if (!['', ...EXTENSIONS].some((extension) => existsSync(file + extension))) {
    refuse(`${file} does not exist. Name your themes: ["keelson", { "themes": "./path" }].`);
  }
  const exported = await run(root, file, platform).catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_MODULE_NOT_FOUND') {
      refuse('it reads themes with esbuild. Run "npm install --save-dev esbuild".', error);
    }
    const advice = 'It runs in Node here, so keep it free of components and native modules.';
    return refuse(`${file} could not be loaded. ${advice}\n${error.message}`, error);
  });
  const themes = (exported.themes ?? exported.default ?? exported) as Themes;
  if (!themes.light || typeof themes.light !== 'object') {
    refuse(`${file} has no light theme. Add "export const themes = { light, dark }".`);
  }
  return themes;
}
