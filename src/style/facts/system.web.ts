import { defineSwitch, hasDocument, mediaQuery, switchName } from '../page/switches';
import { notify } from './changes';
import type { FactName, Pins } from './Facts.types';
import { optionsOf } from './options';
import { STATIC_FACTS } from './store';
import type { SlowAnswers } from './system';

/** A browser answers everything at once. */
export const slowAnswers: SlowAnswers = {};

const watched: Record<string, MediaQueryList> = {};

function matches(query: string): boolean {
  // jsdom has a document and no media queries.
  if (!watched[query] && 'matchMedia' in window) {
    watched[query] = matchMedia(query);
    // A second list, because Chromium drops the event of one that is read just after it changed.
    matchMedia(query).onchange = notify;
  }
  return !!watched[query]?.matches;
}

export function askSystem(name: FactName): unknown {
  if (hasDocument) {
    // Asking the queries that the CSS uses keeps the two in step at fractional widths.
    const query = mediaQuery(name);
    if (query) return optionsOf(name)[Number(matches(query))];
    const size = { width: innerWidth, height: innerHeight, pixelRatio: devicePixelRatio };
    if (name in size) {
      addEventListener('resize', notify);
      return size[name as keyof typeof size];
    }
  }
  return STATIC_FACTS[name as keyof typeof STATIC_FACTS] ?? false;
}

let told = '';

export function tellSystem(pins: Pins): void {
  const names = Object.entries(pins).map(([name, value]) => {
    defineSwitch(name as FactName);
    return switchName(name, value);
  });
  // Until the app has a choice of its own, the one that the page's inline script applied stays.
  if (hasDocument && told !== names.join(' ')) {
    document.documentElement.dataset.appearance = told = names.join(' ');
  }
}
