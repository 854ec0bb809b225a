import type { AppearanceValues } from '../appearance/Appearance.types';
import type { Breakpoint } from '../appearance/Theme.types';
import { notify } from '../facts/changes';
import { currentBreakpoint, themeName } from '../facts/derived';
import type { FactName, Insets } from '../facts/Facts.types';
import { read } from '../facts/read';
import { store } from '../facts/store';

/** What a sheet knows besides its theme. It depends only on the parts that it reads. */
export interface Runtime extends Readonly<AppearanceValues> {
  readonly insets: Readonly<Insets>;
  /** The size of the app's window. */
  readonly screen: Readonly<{ width: number; height: number }>;
  readonly breakpoint: Breakpoint;
  readonly orientation: 'portrait' | 'landscape';
  readonly fontScale: number;
  readonly pixelRatio: number;
  readonly direction: 'ltr' | 'rtl';
}

function createRuntime(): Runtime {
  const getters: Record<string, () => unknown> = {
    theme: themeName,
    breakpoint: currentBreakpoint,
    screen: () => ({ width: read('width'), height: read('height') }),
    orientation: () => (read('landscape') ? 'landscape' : 'portrait'),
  };
  const facts = ['insets', 'fontScale', 'pixelRatio', 'direction', ...Object.keys(store.overrides)];
  const runtime = {};
  for (const name of new Set([...facts, ...Object.keys(getters)])) {
    const get = getters[name] ?? (() => read(name as FactName));
    Object.defineProperty(runtime, name, { get, enumerable: true });
  }
  return runtime as Runtime;
}

export const runtime = /* @__PURE__ */ createRuntime();

/** Hands in what React Native itself doesn't report. Call it outside render. */
export function setRuntime({
  insets = store.insets,
  direction = store.direction,
}: Partial<Pick<Runtime, 'insets' | 'direction'>>): void {
  const { top, right, bottom, left } = insets;
  const next = { top, right, bottom, left };
  const hasMoved = JSON.stringify(next) !== JSON.stringify(store.insets);
  if (!hasMoved && direction === store.direction) return;
  if (hasMoved) store.insets = next;
  store.direction = direction;
  notify();
}
