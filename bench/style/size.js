import { gzipSync } from 'node:zlib';

import { bundle } from './bundle.js';

export const SIZE_LIMIT = 5000;

const CORE = `Appearance, configureThemes, DynamicStyleSheet, ThemeProvider, useAppearance,
  useBreakpoint, useColorScheme, useDynamicValue, useTheme, variants, minWidth, maxWidth, minHeight,
  maxHeight, portrait, landscape, highContrast, reducedMotion, setRuntime, hs, vs`;

/** The bytes of sheets, appearance and scopes, minified and gzipped. */
export async function coreSize() {
  const code = await bundle({
    stdin: { contents: `export { ${CORE} } from 'keelson/style'`, resolveDir: import.meta.dirname },
    format: 'esm',
    external: ['react', 'react-native'],
  });
  return gzipSync(code, { level: 9 }).length;
}
