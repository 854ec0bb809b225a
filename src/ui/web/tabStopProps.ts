/** On Android `tabIndex={-1}` would hide a control from the keyboard, with no arrow keys to reach it. */
export function tabStopProps(_isStop: boolean): object {
  return {};
}
