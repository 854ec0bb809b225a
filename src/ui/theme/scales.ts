/** How large a control is drawn. Its touch target is never under 44 points. */
export type Size = 'sm' | 'md' | 'lg';

/** What a colour means. */
export type Tone = 'neutral' | 'brand' | 'success' | 'warning' | 'error' | 'info';

export const TOUCH_TARGET = 44;

/** Minimum heights: a control grows with its text. */
export const CONTROL_HEIGHT = { sm: 32, md: TOUCH_TARGET, lg: 52 } satisfies Record<Size, number>;

export const BORDER_WIDTH = 1;
export const FOCUS_RING_WIDTH = 2;
export const DISABLED_OPACITY = 0.5;
