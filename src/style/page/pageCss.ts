import { pinsFor } from '../appearance/pins';
import { scopeFor } from '../appearance/scope';
import { chooseColor } from '../colors/chooseColor';
import type { FactName } from '../facts/Facts.types';
import { withReader } from '../facts/read';
import { store } from '../facts/store';
import { compileStyle } from '../sheets/compileStyle';
import { defineSwitch, rules, switchName, switchTo } from './switches';

/** The inline script knows a saved theme only by name, so the CSS says what that theme brings. */
function themeRule(theme: string): string {
  const pins = Object.entries(pinsFor({ theme }));
  const declarations = pins.map(([name, answer]) => switchTo(name as FactName, answer));
  return `:root[data-appearance~=${switchName('theme', theme)}]{${declarations.join('')}}`;
}

function backgroundRule(background: unknown): string {
  const compile = () => compileStyle(() => ({ color: chooseColor(background) }), {});
  return `html{background-color:${withReader(scopeFor({}).readStatic, compile).color}}`;
}

/** Every switch in use so far, and the page's background. */
export function pageCss(background: unknown): string {
  const { themes } = store.config;
  if (themes.dark) defineSwitch('colorScheme');
  const page = background ? backgroundRule(background) : '';
  return [...rules, ...Object.keys(themes).map(themeRule), page].join('');
}
