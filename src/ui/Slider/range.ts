export interface Range {
  min: number;
  max: number;
  step: number;
}

export function checkRange({ min, max, step }: Range) {
  if ([min, max, step].every(Number.isFinite) && min <= max && step > 0) return;
  throw new RangeError(
    `Slider got min ${min}, max ${max} and step ${step}. Give finite numbers, with min no more than max and a step above 0.`,
  );
}

/** Drops the noise of binary fractions, by which three steps of 0.1 aren't 0.3. */
const tidy = (value: number) => Number(value.toFixed(10));

/** How many whole steps fit. */
export function countSteps({ min, max, step }: Range) {
  return Math.floor(tidy((max - min) / step));
}

/** The nearest step that is inside the range. */
export function snap(value: number, range: Range) {
  const steps = Math.round((value - range.min) / range.step) || 0;
  return tidy(range.min + Math.min(Math.max(steps, 0), countSteps(range)) * range.step);
}
