import assert from 'node:assert/strict';

import { WIDE } from './contender.js';
import { themes } from './page/themes.js';

function expected({ count, tone, scheme, padding }) {
  const { colors } = themes[scheme];
  const border = tone === 'loud' ? `2px solid ${colors.accent}` : `1px solid ${colors.border}`;
  return {
    count,
    box: [colors.surface, border, '8px', padding, '4px'],
    title: [colors.text, '16px', '600'],
    body: [colors.muted, '14px'],
  };
}

function expectLook(name, look, state) {
  const wanted = expected({ tone: 'plain', scheme: 'light', padding: '24px', ...state });
  assert.deepEqual(look, [wanted, wanted], `${name} is wrong for ${JSON.stringify(state)}`);
}

/** The time of a change, after which the first and the last card must look like this state. */
export async function checkedChange({ name, change }, call, state) {
  const { ms, look } = await change(...call);
  expectLook(name, look, state);
  return ms;
}

async function resize({ page, frame }, size) {
  await page.setViewportSize(size);
  await page.waitForFunction((width) => innerWidth === width, size.width);
  await frame();
  await frame();
}

export async function checkBreakpoint(contender) {
  const { name, page, change } = contender;
  await change('show', 2, 'plain');
  await resize(contender, { ...WIDE, width: 500 });
  expectLook(name, await page.evaluate(() => window.bench.look()), { count: 2, padding: '12px' });
  await resize(contender, WIDE);
}
