import { Host, Slider } from '@expo/ui/jetpack-compose';
import { useTheme } from 'keelson/style';

import { useHostAppearance } from '../theme/useHostAppearance';
import { Adjustable } from './Adjustable';
import { countSteps, snap } from './range';
import type { TrackProps } from './Slider.types';

/** Compose draws a tick for each step. Beyond this many they blur, so the track goes without. */
const MAX_TICKS = 20;

export function Track(props: TrackProps) {
  const appearance = useHostAppearance();
  const { brand } = useTheme().colors;
  const stopsBetweenEnds = Math.max(countSteps(props) - 1, 0);

  return (
    <Adjustable {...props}>
      <Host {...appearance} matchContents={{ vertical: true }}>
        <Slider
          value={props.value}
          min={props.min}
          max={snap(props.max, props)}
          steps={stopsBetweenEnds > MAX_TICKS ? 0 : stopsBetweenEnds}
          enabled={!props.disabled}
          colors={{
            thumbColor: brand.primary,
            activeTrackColor: brand.primary,
            inactiveTrackColor: brand.subtle,
          }}
          onValueChange={props.onChange}
        />
      </Host>
    </Adjustable>
  );
}
