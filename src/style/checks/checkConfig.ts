import type { ThemeConfig } from '../appearance/Theme.types';

function refuse(problem: string): never {
  throw new Error(`configureThemes: ${problem}`);
}

export function checkConfig({ themes, breakpoints }: ThemeConfig): void {
  if (!themes?.light) refuse('there is no "light" theme. Pass { themes: { light } }.');
  for (const [name, theme] of Object.entries(themes)) {
    if (name === 'system' || !/^[\p{L}\p{N}_-]+$/u.test(name)) {
      refuse(`a theme can't be named "${name}". Use letters, digits, - and _, and not "system".`);
    }
    if (!theme || typeof theme !== 'object') refuse(`theme "${name}" is ${theme}, not an object.`);
  }
  const widths: [string, number][] = Object.entries(breakpoints);
  for (const [name, width] of widths) {
    if (!Number.isFinite(width) || width < 0) {
      refuse(`breakpoint "${name}" is ${JSON.stringify(width)}. Use a number, 0 or more.`);
    }
    const twin = widths.find(([other, otherWidth]) => other !== name && otherWidth === width);
    if (twin) refuse(`breakpoints "${name}" and "${twin[0]}" both start at ${width}.`);
  }
  if (!widths.some(([, width]) => width === 0)) {
    refuse('no breakpoint starts at 0, so a narrow window has none. Add one, such as xs: 0.');
  }
}
