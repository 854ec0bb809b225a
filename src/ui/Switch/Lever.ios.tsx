import { Host, Toggle } from '@expo/ui/swift-ui';
import { animation, Animation, labelsHidden, tint } from '@expo/ui/swift-ui/modifiers';
import { useTheme } from 'keelson/style';

import { useReducedMotion } from '../motion/useReducedMotion';
import { useHostAppearance } from '../theme/useHostAppearance';
import type { LeverProps } from './Lever.types';

export function Lever({ on }: LeverProps) {
  const appearance = useHostAppearance();
  const { brand } = useTheme().colors;
  const motion = useReducedMotion() ? [] : [animation(Animation.default, on)];

  return (
    <Host {...appearance} matchContents ignoreSafeArea="all" pointerEvents="none">
      <Toggle isOn={on} modifiers={[labelsHidden(), tint(brand.primary), ...motion]} />
    </Host>
  );
}
