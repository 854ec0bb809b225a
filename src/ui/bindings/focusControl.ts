import { AccessibilityInfo, Keyboard, type HostInstance } from 'react-native';

import type { OrderedField } from '../Form/fieldOrder';

/** Only text inputs take the input focus here. For other controls the screen reader moves. */
export function focusControl(control: OrderedField) {
  if ('isFocused' in control) return control.focus();
  Keyboard.dismiss();
  AccessibilityInfo.sendAccessibilityEvent(control as unknown as HostInstance, 'focus');
}
