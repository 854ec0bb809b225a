import type { Breakpoint } from '../appearance/Theme.types';
import { checkBoundary } from '../checks/checkBreakpoints';
import { isAtLeast } from '../facts/derived';
import { read } from '../facts/read';
import type { Block, CheckedBlock, Spread, VariantsIn } from './Sheet.types';
import { spreadKey } from './spreadKey';

type Condition = <const B extends Block>(
  styles: B & NoInfer<CheckedBlock<B>>,
) => NoInfer<Spread<VariantsIn<B>>>;

type SizeCondition<Size> = <const B extends Block>(
  size: Size,
  styles: B & NoInfer<CheckedBlock<B>>,
) => NoInfer<Spread<VariantsIn<B>>>;

function when(holds: () => boolean, styles: unknown) {
  return { [spreadKey('when')]: () => holds() && styles } as never;
}

function reaches(side: 'w' | 'h', size: number | Breakpoint): boolean {
  if (process.env.NODE_ENV !== 'production') checkBoundary(side, size);
  return isAtLeast(side, typeof size === 'number' ? size : read('config').breakpoints[size]);
}

/** Applies from this width up. */
export const minWidth: SizeCondition<number | Breakpoint> = (size, styles) =>
  when(() => reaches('w', size), styles);

/** Applies below this width: exactly where `minWidth` of the same size doesn't. */
export const maxWidth: SizeCondition<number | Breakpoint> = (size, styles) =>
  when(() => !reaches('w', size), styles);

/** Applies from this height up. */
export const minHeight: SizeCondition<number> = (size, styles) =>
  when(() => reaches('h', size), styles);

/** Applies below this height: exactly where `minHeight` of the same size doesn't. */
export const maxHeight: SizeCondition<number> = (size, styles) =>
  when(() => !reaches('h', size), styles);

/** Applies while the window is wider than it is high. */
export const landscape: Condition = (styles) => when(() => read('landscape'), styles);

/** Applies while the window is at least as high as it is wide. */
export const portrait: Condition = (styles) => when(() => !read('landscape'), styles);

export const highContrast: Condition = (styles) => when(() => read('contrast') === 'high', styles);

export const reducedMotion: Condition = (styles) => when(() => read('reducedMotion'), styles);
