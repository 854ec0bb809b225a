import { converter, formatHex, parse, toGamut, type Color } from 'culori';

export interface Brand {
  hex: string;
  /** What had to change to make the colour an opaque sRGB one. */
  notes: string[];
}

// Under half a step of a hex channel, a colour is only rounded, not out of gamut.
const ROUNDING = 0.5 / 255;

function parseCss(text: string): Color | undefined {
  // A colour arrives as it was copied: in quotes from cmd.exe, with a semicolon from a style sheet.
  const spelling = text
    .toLowerCase()
    .replace(/^[\s'"]+|[\s'";]+$/g, '')
    .replace(/\s*([(,])\s*/g, '$1')
    .replace(/\s+\)/, ')');
  // Only a name or a # may be closed up: "12 34 56" is not #123456.
  const closedUp = spelling.replace(/^#\s+/, '#').replace(/(?<=[a-z])\s+(?=[a-z])/g, '');
  if (spelling.includes('(') && !spelling.endsWith(')')) return undefined;
  try {
    return parse(spelling) ?? parse(closedUp);
  } catch {
    // The parser throws on some malformed functions, and returns nothing for others.
    return undefined;
  }
}

/** Reads a colour in any CSS spelling. */
export function parseBrand(text: string): Brand {
  const parsed = parseCss(text);
  const { r = 0, g = 0, b = 0 } = converter('rgb')(parsed) ?? {};
  if (!parsed || ![r, g, b].every(Number.isFinite)) {
    throw new Error(
      `${JSON.stringify(text)} is not a CSS colour. ` +
        `Try '#6366f1', teal, 'rgb(99 102 241)' or 'oklch(59% 0.2 277)'.`,
    );
  }
  const { alpha = 1 } = parsed;
  if (alpha === 0) {
    throw new Error(`${JSON.stringify(text)} is fully transparent. Give a colour that shows.`);
  }

  const fits = [r, g, b].every((channel) => channel > -ROUNDING && channel < 1 + ROUNDING);
  // CSS clips the channels of rgb() and hsl(), and maps the wider spaces by chroma.
  const clips = fits || parsed.mode === 'rgb' || parsed.mode === 'hsl';
  const hex = formatHex(clips ? parsed : toGamut('rgb', 'oklch')(parsed));
  const notes = [];
  if (alpha < 1) notes.push(`Contrast needs an opaque colour, so the alpha was dropped: ${hex}.`);
  if (!fits) notes.push(`That colour is outside sRGB, so the nearest one inside was used: ${hex}.`);
  return { hex, notes };
}
