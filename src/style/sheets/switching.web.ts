import type { FactName } from '../facts/Facts.types';
import { optionsOf } from '../facts/options';
import { read } from '../facts/read';
import { toCss, unsetValue } from '../page/cssValue';
import { asVariable, defineSwitch, mediaQuery, switchName } from '../page/switches';
import type { Outcomes } from './explore';
import type { PlainStyle } from './resolveStyle';

export const canSwitch = (name: FactName): boolean => name === 'theme' || !!mediaQuery(name);

function expression(outcomes: Outcomes<PlainStyle>, property: string): string | undefined {
  if (!outcomes.fact) {
    const style = outcomes.value;
    // CSS can't hand a property back to an earlier style, so only a static page, which has no other
    // way to be right at every size, stands in for a missing value.
    return toCss(property, style[property] ?? (read('static') && unsetValue(style, property)));
  }
  const { fact, branches } = outcomes;
  const parts = branches.map((branch) => expression(branch, property));
  if (parts.includes(undefined)) return undefined;
  if (parts.every((part) => part === parts[0])) return parts[0];
  defineSwitch(fact);
  return optionsOf(fact)
    .map((option, index) => `var(--${switchName(fact, option)},${parts[index]})`)
    .join('');
}

export function switchingValue(outcomes: Outcomes<PlainStyle>, property: string): unknown {
  const css = expression(outcomes, property);
  return css && asVariable(css);
}
