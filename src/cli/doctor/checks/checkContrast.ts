import { blend, type Color, parse, wcagContrast } from 'culori';

import { SCHEMES } from '../../theme/schemes.ts';
import { contrastPairs } from '../contrastPairs.ts';
import { loadAppThemes, themesFile } from '../loadAppThemes.ts';
import type { Report } from '../report.ts';

function colorAt(theme: unknown, token: string): Color | undefined {
  const value = ['colors', ...token.split('.')].reduce(
    (tree, key) => (tree as Record<string, unknown> | undefined)?.[key],
    theme,
  );
  return typeof value === 'string' ? parse(value.trim().toLowerCase()) : undefined;
}

/** Each colour that falls short, against its worst background, and the tokens with no literal. */
function measure(theme: unknown, textRatio: number) {
  const worst = new Map<string, { back: string; ratio: number; measured: number }>();
  const unmeasured = new Set<string>();
  const page = colorAt(theme, 'background.app') ?? 'white';

  for (const { front, back, ratio } of contrastPairs(textRatio)) {
    const [ink, fill] = [colorAt(theme, front), colorAt(theme, back)];
    if (!ink) unmeasured.add(front);
    if (!fill) unmeasured.add(back);
    if (!ink || !fill) continue;

    // A translucent colour is seen over what lies beneath it.
    const measured = wcagContrast(blend([page, fill, ink]), blend([page, fill]));
    if (measured < (worst.get(front)?.measured ?? ratio))
      worst.set(front, { back, ratio, measured });
  }
  return { worst, unmeasured: [...unmeasured] };
}

export async function checkContrast(appRoot: string): Promise<Report> {
  const file = themesFile(appRoot);
  const { findings, notes }: Report = { findings: [], notes: [] };
  const themes = await loadAppThemes(appRoot, file).catch(({ message }: Error) => {
    const reason = message.replace('The keelson config plugin: ', '');
    const fix = 'Put that right, then run this again.';
    findings.push({ problem: `The themes could not be read: ${reason}`, fix });
    return {};
  });

  for (const [name, theme] of Object.entries(themes)) {
    if (!theme) continue;
    const { textRatio } = SCHEMES[name as keyof typeof SCHEMES] ?? SCHEMES.light;
    const { worst, unmeasured } = measure(theme, textRatio);
    for (const [front, { back, ratio, measured }] of worst) {
      // Rounding up would show a pair that just fails as passing.
      const shown = Math.floor(measured * 100) / 100;
      findings.push({
        problem: `${name}: ${front} on ${back} is ${shown}:1, and needs ${ratio}:1.`,
        fix: `Move the two further apart in ${file}, or replace it: keelson theme COLOR --force`,
      });
    }
    if (unmeasured.length > 0) {
      notes.push(`${name}: not measured, for want of a literal colour: ${unmeasured.join(', ')}.`);
    }
  }
  return { findings, notes };
}
