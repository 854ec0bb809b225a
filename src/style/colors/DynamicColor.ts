import { checkColorInput } from '../checks/checkColorText';
import { LAZY } from '../sheets/resolveStyle';
import { chooseColor, type GetTheme } from './chooseColor';
import type { CheckedChoices, ColorInput, DynamicColorValue } from './Color.types';

/** A colour for sheets that follows the appearance: a theme path, or `{ light, dark }`. */
export function DynamicColor<const Input extends ColorInput>(
  input: Input & NoInfer<CheckedChoices<Input>>,
): DynamicColorValue {
  if (process.env.NODE_ENV !== 'production') checkColorInput(input);
  const color = { [LAZY]: (getTheme?: GetTheme) => chooseColor(input, getTheme) };
  return color as unknown as DynamicColorValue;
}
