import CircleAlert from 'lucide-react-native/icons/circle-alert';
import CircleCheck from 'lucide-react-native/icons/circle-check';
import Info from 'lucide-react-native/icons/info';
import TriangleAlert from 'lucide-react-native/icons/triangle-alert';

import type { IconSource } from '../Icon';
import type { Tone } from './scales';

/** A shape for each tone, so that colour is never the only sign of it. */
export const TONE_ICONS: Record<Tone, IconSource> = {
  neutral: Info,
  brand: Info,
  info: Info,
  success: CircleCheck,
  warning: TriangleAlert,
  error: CircleAlert,
};
