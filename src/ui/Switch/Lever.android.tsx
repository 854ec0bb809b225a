import { Host, Switch } from '@expo/ui/jetpack-compose';
import { useTheme } from 'keelson/style';

import { useHostAppearance } from '../theme/useHostAppearance';
import type { LeverProps } from './Lever.types';

export function Lever({ on }: LeverProps) {
  const appearance = useHostAppearance();
  const { background, border, brand, text } = useTheme().colors;
  const colors = {
    checkedTrackColor: brand.primary,
    checkedThumbColor: text.onBrand,
    uncheckedTrackColor: background.muted,
    uncheckedThumbColor: border.control,
    uncheckedBorderColor: border.control,
  };

  return (
    <Host {...appearance} matchContents pointerEvents="none">
      <Switch value={on} colors={colors} />
    </Host>
  );
}
