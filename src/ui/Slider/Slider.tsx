import { useFormat } from 'keelson/i18n';

import { ChoiceField } from '../choice/ChoiceField';
import { useControllable } from '../state/useControllable';
import { checkRange, snap } from './range';
import type { SliderProps } from './Slider.types';
import { Track } from './Track';

export function Slider({
  value,
  defaultValue,
  onValueChange,
  min = 0,
  max = 100,
  step = 1,
  formatValue,
  disabled = false,
  ...field
}: SliderProps) {
  const range = { min, max, step };
  checkRange(range);
  const format = useFormat();
  const [stored, setStored] = useControllable(value, defaultValue ?? min, onValueChange);
  const current = snap(stored, range);
  const valueText = formatValue?.(current) ?? format.number(current, { maximumFractionDigits: 10 });

  function handleChange(raw: number) {
    const next = snap(raw, range);
    if (!disabled && next !== current) setStored(next);
  }

  return (
    <ChoiceField {...field} valueText={valueText} flush>
      {(control) => (
        <Track
          {...range}
          value={current}
          valueText={valueText}
          onChange={handleChange}
          disabled={disabled}
          control={control}
        />
      )}
    </ChoiceField>
  );
}
