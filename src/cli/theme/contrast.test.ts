import { stripTypeScriptTypes } from 'node:module';

import { oklch } from 'culori';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

import { themeSource } from './themeSource.ts';

const TONES = ['success', 'warning', 'error', 'info'];
const EXTREMES = ['#ffff00', '#000000', '#ffffff', '#808080', '#0000ff', '#00ffff', '#000010'];

/** Runs the generated file, so that what is measured is what an app gets. */
function themesFor(hex) {
  const script = stripTypeScriptTypes(themeSource(hex)).replaceAll('export const', 'const');
  return new Function(`${script}\nreturn themes;`)();
}

// WCAG 2.2's formula, written out so that the generator's library doesn't mark its own work.
function luminance(hex) {
  if (!/^#[0-9a-f]{6}$/.test(hex)) throw new Error(`${hex} is not a hex literal`);
  const [r, g, b] = [1, 3, 5].map((at) => {
    const channel = parseInt(hex.slice(at, at + 2), 16) / 255;
    return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(one, other) {
  const [darker, lighter] = [luminance(one), luminance(other)].sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

function promisedPairs(textRatio) {
  const named = (group, names) => names.split(' ').map((name) => `${group}.${name}`);
  const tones = TONES.map((tone) => `state.${tone}`);
  const backgrounds = [
    ...named('background', 'app surface elevated muted hover pressed'),
    'brand.subtle',
    ...tones.map((tone) => `${tone}Background`),
  ];
  const fills = [...named('brand', 'primary hover pressed'), ...named('gradient', 'start end')];
  const outlines = [
    ...named('border', 'control focus'),
    ...named('icon', 'primary secondary brand'),
  ];
  return [
    [[...named('text', 'primary secondary muted brand'), ...tones], backgrounds, textRatio],
    [['text.onBrand'], fills, textRatio],
    [['text.onState'], tones, textRatio],
    [['text.inverse'], ['background.inverse'], textRatio],
    [[...outlines, 'brand.primary'], backgrounds, 3],
  ].flatMap(([fronts, backs, ratio]) =>
    fronts.flatMap((front) => backs.map((back) => ({ front, back, ratio }))),
  );
}

const brandColour = fc
  .array(fc.nat(255), { minLength: 3, maxLength: 3 })
  .map((channels) => `#${Buffer.from(channels).toString('hex')}`);

function forEveryBrand(check) {
  const examples = EXTREMES.map((hex) => [hex]);
  return fc.assert(fc.property(brandColour, check), { examples, numRuns: 60 });
}

test('the measure agrees with known ratios', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  expect(contrast('#ffffff', '#767676')).toBeCloseTo(4.54);
});

test('every promised pair reaches its ratio, and a button’s states differ, for any brand', async () => {
  await forEveryBrand((hex) => {
    const themes = Object.entries(themesFor(hex));
    expect(themes).toHaveLength(4);
    for (const [scheme, { colors }] of themes) {
      const token = (path) => path.split('.').reduce((group, name) => group[name], colors);
      const failures = promisedPairs(scheme.startsWith('highContrast') ? 7 : 4.5).filter(
        ({ front, back, ratio }) => contrast(token(front), token(back)) < ratio,
      );
      expect(failures, scheme).toEqual([]);
      expect(contrast(colors.brand.primary, colors.brand.hover), scheme).toBeGreaterThan(1.05);
      expect(contrast(colors.brand.hover, colors.brand.pressed), scheme).toBeGreaterThan(1.05);
    }
  });
});

test('a brand that is readable as given is kept exactly', () => {
  expect(themesFor('#1d4ed8').light.colors.brand.primary).toBe('#1d4ed8');
  expect(themesFor('#ffff00').dark.colors.brand.primary).toBe('#ffff00');
});

test('a brand that is too light keeps its hue and darkens no more than it must', () => {
  const { primary } = themesFor('#38bdf8').light.colors.brand;
  expect(contrast(primary, '#ffffff')).toBeLessThan(4.6);
  expect(Math.abs(oklch(primary).h - oklch('#38bdf8').h)).toBeLessThan(2);
});

test('a black brand stays black in the light and turns near white in the dark', () => {
  const { light, dark } = themesFor('#000000');
  expect(light.colors.brand.primary).toBe('#000000');
  expect(dark.colors.brand.primary).toBe('#eeeeee');
});

test('surfaces are white on off-white in the light, and lighten as they rise in the dark', () => {
  const { light, dark } = themesFor('#e11d48');
  expect(light.colors.background.surface).toBe('#ffffff');
  expect(contrast(light.colors.background.app, '#ffffff')).toBeCloseTo(1.05, 1);
  const { app, surface, elevated } = dark.colors.background;
  expect(luminance(app)).toBeLessThan(luminance(surface));
  expect(luminance(surface)).toBeLessThan(luminance(elevated));
});
