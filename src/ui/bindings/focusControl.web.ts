import { tabStopsIn } from '../accessibility/tabStops';
import type { OrderedField } from '../Form/fieldOrder';

/** The ref of a group, such as radios, is the view around what takes the focus. */
export function focusControl(control: OrderedField) {
  const element = control as unknown as HTMLElement;
  (tabStopsIn(element)[0] ?? element).focus();
}
