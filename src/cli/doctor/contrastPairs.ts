/** Two paths under a theme's `colors`, and the ratio that they must reach. */
export interface Pair {
  front: string;
  back: string;
  ratio: number;
}

/** WCAG's ratio for the parts of a control that aren't text. */
const OUTLINE_RATIO = 3;

const group = (name: string, members: string[]) => members.map((member) => `${name}.${member}`);

const tones = group('state', ['success', 'warning', 'error', 'info']);
const texts = [...group('text', ['primary', 'secondary', 'muted', 'brand']), ...tones];
const backgrounds = [
  ...group('background', ['app', 'surface', 'elevated', 'muted', 'hover', 'pressed']),
  'brand.subtle',
  ...tones.map((tone) => `${tone}Background`),
];
const fills = [
  ...group('brand', ['primary', 'hover', 'pressed']),
  ...group('gradient', ['start', 'end']),
];
const outlines = [
  ...group('border', ['control', 'focus']),
  ...group('icon', ['primary', 'secondary', 'brand']),
  'brand.primary',
];

function each(fronts: string[], backs: string[], ratio: number): Pair[] {
  return fronts.flatMap((front) => backs.map((back) => ({ front, back, ratio })));
}

/** The pairs that `keelson theme` guarantees, and that the kit draws. */
export function contrastPairs(textRatio: number): Pair[] {
  return [
    ...each(texts, backgrounds, textRatio),
    ...each(['text.onBrand'], fills, textRatio),
    ...each(['text.onState'], tones, textRatio),
    ...each(['text.inverse'], ['background.inverse'], textRatio),
    ...each(outlines, backgrounds, OUTLINE_RATIO),
  ];
}
