import { createRequire } from 'node:module';
import path from 'node:path';

import { build } from 'esbuild';

const require = createRequire(import.meta.url);

/** A minified production bundle for the web. */
export async function bundle(options) {
  const { outputFiles } = await build({
    bundle: true,
    write: false,
    minify: true,
    jsx: 'automatic',
    conditions: ['keelson-source'],
    resolveExtensions: ['.web.tsx', '.web.ts', '.web.js', '.tsx', '.ts', '.jsx', '.js'],
    define: { 'process.env.NODE_ENV': '"production"', __DEV__: 'false', global: 'globalThis' },
    ...options,
  });
  return outputFiles[0].text;
}

async function withUnistylesPlugin({ path: file }) {
  const { code } = await require('@babel/core').transformFileAsync(file, {
    cwd: import.meta.dirname,
    configFile: false,
    babelrc: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [[require('react-native-unistyles/plugin'), { root: 'cards' }]],
  });
  if (!code.includes('react-native-unistyles/components/native/View')) {
    throw new Error(`Unistyles' Babel plugin left ${file} as it was.`);
  }
  return { contents: code, loader: 'jsx' };
}

const unistyles = {
  name: 'unistyles',
  setup(bundler) {
    bundler.onLoad({ filter: /unistyles\.jsx$/ }, withUnistylesPlugin);
    // Its exports map leaves the extension to the bundler, which esbuild doesn't add there.
    bundler.onResolve(
      { filter: /unistyles\/components\/native\/\w+$/ },
      ({ path: name, ...from }) =>
        bundler.resolve(`${name}.js`, { kind: from.kind, resolveDir: from.resolveDir }),
    );
  },
};

export const bundleCards = (name) =>
  bundle({
    entryPoints: [path.join(import.meta.dirname, 'cards', `${name}.jsx`)],
    alias: { 'react-native': 'react-native-web' },
    banner: { js: 'var process = { env: {} };' },
    plugins: [unistyles],
  });
