import { Host, Slider } from '@expo/ui/swift-ui';
import { disabled, tint } from '@expo/ui/swift-ui/modifiers';
import { useTheme } from 'keelson/style';

import { useHostAppearance } from '../theme/useHostAppearance';
import { Adjustable } from './Adjustable';
import { countSteps } from './range';
import type { TrackProps } from './Slider.types';

export function Track(props: TrackProps) {
  const { value, min, max, step, onChange } = props;
  const appearance = useHostAppearance();
  const { brand } = useTheme().colors;
  // SwiftUI stops the app when a range has no room for a step.
  const canMove = countSteps(props) > 0;

  return (
    <Adjustable {...props}>
      <Host {...appearance} matchContents={{ vertical: true }} ignoreSafeArea="all">
        <Slider
          value={value}
          min={min}
          max={canMove ? max : min + step}
          step={step}
          onValueChange={onChange}
          modifiers={[tint(brand.primary), disabled(props.disabled || !canMove)]}
        />
      </Host>
    </Adjustable>
  );
}
