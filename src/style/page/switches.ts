import type { FactName } from '../facts/Facts.types';
import { optionsOf } from '../facts/options';

/*
 * Each answer of a fact has a CSS variable, its switch. The true answer's is `initial`, so that
 * `var(--switch, value)` gives the value, and the others are empty, so that it gives nothing. A row
 * of those picks one value. The CSS thus grows with the facts in use, never with sheets or values.
 */

export const hasDocument = typeof document !== 'undefined';

const QUERIES: Partial<Record<FactName, string>> = {
  colorScheme: '(prefers-color-scheme:dark)',
  contrast: '(prefers-contrast:more),(forced-colors:active)',
  reducedMotion: '(prefers-reduced-motion:reduce)',
  reducedTransparency: '(prefers-reduced-transparency:reduce)',
  landscape: '(orientation:landscape)',
};

/** The query that holds when a fact has its second answer. */
export function mediaQuery(name: FactName): string | undefined {
  const size = Number(name.slice(1));
  return size ? `(min-${name[0] === 'w' ? 'width' : 'height'}:${size}px)` : QUERIES[name];
}

export const switchName = (name: string, answer: unknown) => `${name}-${answer}`.replace('.', '_');

/** The declarations that give a fact this answer. */
export function switchTo(name: FactName, answer: unknown): string {
  const declarations = optionsOf(name).map(
    (option) => `--${switchName(name, option)}:${option === answer ? 'initial' : ' '};`,
  );
  return declarations.join('') + (name === 'colorScheme' ? `color-scheme:${answer};` : '');
}

export const rules = new Set<string>();

export function addRule(css: string): void {
  if (rules.has(css)) return;
  rules.add(css);
  if (hasDocument) document.head.appendChild(document.createElement('style')).textContent = css;
}

const defined = new Set<string>();

export function defineSwitch(name: FactName): void {
  const options = optionsOf(name);
  if (defined.has(name + options)) return;
  defined.add(name + options);
  const query = mediaQuery(name);
  let css = `:root{${switchTo(name, options[0])}}`;
  if (query) css += `@media ${query}{:root{${switchTo(name, options[1])}}}`;
  for (const option of options) {
    css += `[data-appearance~=${switchName(name, option)}]{${switchTo(name, option)}}`;
  }
  addRule(css);
}

/** `--keelson` is never set. react-native-web passes a value on only if it is a single `var()`. */
export const asVariable = (css: string) => `var(--keelson,${css})`;
