export const PRESSED_SCALE = 0.97;
export const PRESS_MS = 120;
export const PULSE_MS = 900;
