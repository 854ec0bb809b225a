import { Platform } from 'react-native';

import { currentReader, read, readLive } from '../facts/read';

const PHONE = { short: 375, long: 812 };
const SMALLEST = 0.85;
const LARGEST = 1.25;

function scale(size: number, side: keyof typeof PHONE): number {
  // A value worked out at module load would differ between a static page and its hydration.
  if (Platform.OS === 'web' && currentReader() === readLive) return size;
  const length = Math[side === 'short' ? 'min' : 'max'](read('width'), read('height'));
  if (!length) return size;
  const factor = Math.min(Math.max(length / PHONE[side], SMALLEST), LARGEST);
  // Half points keep edges sharp, and a hairline must not round away.
  return Math.round(size * factor * 2) / 2 || size;
}

/** Scales a horizontal size with the window's short side, between 0.85 and 1.25 times. */
export const hs = (size: number): number => scale(size, 'short');

/** Scales a vertical size with the window's long side, between 0.85 and 1.25 times. */
export const vs = (size: number): number => scale(size, 'long');
