/** Props for a member of a group that Tab enters once, and that the arrow keys move within. */
export function tabStopProps(isStop: boolean): object {
  return { tabIndex: isStop ? 0 : -1 };
}
