import CircleDashed from 'lucide-react-native/icons/circle-dashed';
import CircleDot from 'lucide-react-native/icons/circle-dot';

import { Badge, type BadgeProps } from '../Badge';
import { TONE_ICONS } from '../theme/toneIcons';

export type StatusBadgeProps = Omit<BadgeProps, 'icon'>;

const ICONS = { ...TONE_ICONS, neutral: CircleDashed, brand: CircleDot };

/** A badge whose tone also has a shape, so that colour is never the only sign of a state. */
export function StatusBadge({ tone = 'neutral', ...rest }: StatusBadgeProps) {
  return <Badge {...rest} tone={tone} icon={ICONS[tone]} />;
}
