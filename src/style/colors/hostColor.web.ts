import { addRule, asVariable, defineSwitch } from '../page/switches';

const CSS_SYSTEM_COLOR =
  /^((AccentColor|Canvas|Field|Highlight|Mark|SelectedItem)(Text)?|(Active|Button|Gray|Link|Visited)Text|Button(Border|Face))$/;

/** The browser says in CSS which names it knows, so a static page has one value for them all. */
function ifKnown(name: string, otherwise: string): string {
  addRule(
    `:root{--${name}-known: ;--${name}-unknown:initial}` +
      `@supports (color:${name}){:root{--${name}-known:initial;--${name}-unknown: }}`,
  );
  return `var(--${name}-known,${name})var(--${name}-unknown,${otherwise})`;
}

export function hostColor(allNames: string[], fallback: string | undefined): unknown {
  const names = allNames.filter((name) => CSS_SYSTEM_COLOR.test(name));
  if (!names.length) return undefined;
  // System colours follow `color-scheme`, which this switch sets.
  defineSwitch('colorScheme');
  return asVariable(names.reduceRight((rest, name) => ifKnown(name, rest), fallback ?? 'unset'));
}

export function fallbackOf(color: unknown): string | null | undefined {
  const chain = /^var\(--keelson,(?:var\(--\w+-known,\w+\)var\(--\w+-unknown,)+/.exec(`${color}`);
  if (!chain) return undefined;
  const openBrackets = chain[0].split('-unknown,').length;
  const fallback = chain.input.slice(chain[0].length, -openBrackets);
  return fallback === 'unset' ? null : fallback;
}
