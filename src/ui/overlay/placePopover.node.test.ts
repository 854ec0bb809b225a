import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { placePopover } from './placePopover';

const viewport = { width: 320, height: 480 };
const anchorAt = (left, top) => ({ left, top, right: left + 44, bottom: top + 44 });

test("opens below, from the anchor's start, and above where there is no room", () => {
  const panel = { width: 100, height: 200 };
  expect(placePopover(anchorAt(140, 20), panel, viewport, false)).toEqual({
    left: 140,
    top: 68,
    height: 200,
  });
  expect(placePopover(anchorAt(140, 400), panel, viewport, true)).toEqual({
    left: 84,
    top: 196,
    height: 200,
  });
});

test('stays inside the viewport, wherever its anchor is', () => {
  const place = fc.integer({ min: -200, max: 700 });
  const panels = fc.record({
    width: fc.integer({ min: 44, max: 304 }),
    height: fc.integer({ min: 44, max: 2000 }),
  });
  fc.assert(
    fc.property(place, place, panels, fc.boolean(), (x, y, panel, rightToLeft) => {
      const { left, top, height } = placePopover(anchorAt(x, y), panel, viewport, rightToLeft);
      expect(Math.min(left, top)).toBeGreaterThanOrEqual(0);
      expect(height).toBeGreaterThanOrEqual(44);
      expect(left + panel.width).toBeLessThanOrEqual(viewport.width);
      expect(top + height).toBeLessThanOrEqual(viewport.height);
    }),
  );
});
