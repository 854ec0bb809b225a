import type { AppearanceValues } from '../appearance/Appearance.types';
import type { Breakpoint } from '../appearance/Theme.types';
import { notify } from '../facts/changes';
import { currentBreakpoint, themeName } from '../facts/derived';
import type { Insets } from '../facts/Facts.types';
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

/** Getters, because reading a field is what makes a sheet depend on it. */
export const runtime: Runtime = {
  get colorScheme() {
    return read('colorScheme');
  },
  get contrast() {
    return read('contrast');
  },
  get reducedMotion() {
    return read('reducedMotion');
  },
  get reducedTransparency() {
    return read('reducedTransparency');
  },
  get insets() {
    return read('insets');
  },
  get fontScale() {
    return read('fontScale');
  },
  get pixelRatio() {
    return read('pixelRatio');
  },
  get direction() {
    return read('direction');
  },
  get theme() {
    return themeName();
  },
  get breakpoint() {
    return currentBreakpoint();
  },
  get screen() {
    return { width: read('width'), height: read('height') };
  },
  get orientation() {
    return read('landscape') ? 'landscape' : 'portrait';
  },
};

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
