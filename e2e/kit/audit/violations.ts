import { createRequire } from 'node:module';

import type { Page } from '@playwright/test';

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export const SCHEMES = [
  { colorScheme: 'light', contrast: 'no-preference' },
  { colorScheme: 'dark', contrast: 'no-preference' },
  { colorScheme: 'light', contrast: 'more' },
  { colorScheme: 'dark', contrast: 'more' },
] as const;

/** Gives each page of a test axe, once, however many times it is run. */
export const installAxe = (page: Page) => page.addInitScript({ path: AXE });

/** Runs every rule, or only those about colour. High contrast is held to 7:1. */
export function axeViolations(page: Page, rules: 'all' | 'colour') {
  return page.evaluate(async (rules) => {
    const enhanced = matchMedia('(prefers-contrast: more)').matches;
    const colour = ['color-contrast', 'link-in-text-block'];
    if (enhanced) colour.push('color-contrast-enhanced');
    const options =
      rules === 'all'
        ? { rules: { 'color-contrast-enhanced': { enabled: enhanced } } }
        : { runOnly: colour };
    const { violations } = await window.axe.run({ ...options, resultTypes: ['violations'] });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map(
        (node) =>
          `${id}: ${node.html.replace(/ (class|style)="[^"]*"/g, '').slice(0, 200)} ${node.failureSummary}`,
      ),
    );
  }, rules);
}
