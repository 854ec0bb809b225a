import { withChecksum } from './checksum.ts';
import { schemeColors } from './schemeColors.ts';
import { SCHEMES } from './schemes.ts';

const SHARED_TOKENS = `const metrics: KitTheme['metrics'] = {
  spacing: { xxs: 2, xs: 4, sm: 8, md: 12, lg: 16, xl: 24, xxl: 32 },
  spacingV: { xxs: 2, xs: 4, sm: 8, md: 12, lg: 16, xl: 24, xxl: 32 },
  borderRadius: { xs: 4, sm: 8, md: 10, lg: 14, xl: 20, full: 999 },
  iconSize: { xs: 14, sm: 16, md: 20, lg: 24, xl: 32 },
};

const fonts: KitTheme['fonts'] = {
  // \`undefined\` is the system's font.
  family: { body: undefined, heading: undefined, mono: undefined },
  size: { xs: 12, sm: 14, md: 16, lg: 18, xl: 22, xxl: 28, display: 36 },
};`;

interface Tokens {
  [name: string]: string | Tokens;
}

function objectLiteral(tokens: Tokens, indent: string): string {
  const inner = `${indent}  `;
  const lines = Object.entries(tokens).map(([name, value]) => {
    const literal = typeof value === 'string' ? `'${value}'` : objectLiteral(value, inner);
    return `${inner}${name}: ${literal},`;
  });
  return ['{', ...lines, `${indent}}`].join('\n');
}

/** The text of the theme file for one brand colour. */
export function themeSource(brandHex: string): string {
  const themes = Object.entries(SCHEMES).map(
    ([name, scheme]) => `const ${name}: KitTheme = {
  colors: ${objectLiteral(schemeColors(scheme, brandHex), '  ')},
  metrics,
  fonts,
};`,
  );

  return withChecksum(`// Written by \`keelson theme '${brandHex}'\`, and yours to edit.
// As written, text reaches 4.5:1 on its backgrounds (7:1 in high contrast) and outlines 3:1.
import type { KitTheme } from 'keelson/ui';

${SHARED_TOKENS}

${themes.join('\n\n')}

export const themes = { ${Object.keys(SCHEMES).join(', ')} };

export const breakpoints = { xs: 0, sm: 576, md: 768, lg: 992, xl: 1200 };
`);
}
