import { gzipSync } from 'node:zlib';

import { expect, test } from '@playwright/test';

import { bundle } from './support/site';

const CORE = `Appearance, configureThemes, DynamicStyleSheet, ThemeProvider, useAppearance,
  useBreakpoint, useColorScheme, useDynamicValue, useTheme, variants, minWidth, maxWidth, minHeight,
  maxHeight, portrait, landscape, highContrast, reducedMotion, setRuntime, hs, vs`;

test('sheets, appearance and scopes are at most 5 KB minified and gzipped', async () => {
  const code = await bundle({
    stdin: { contents: `export { ${CORE} } from 'keelson/style'`, resolveDir: import.meta.dirname },
    format: 'esm',
    minify: true,
    external: ['react', 'react-native'],
    define: { 'process.env.NODE_ENV': '"production"' },
  });
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(5 * 1024);
});
