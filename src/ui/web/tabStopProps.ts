/** On Android `tabIndex={-1}` would hide a control from the keyboard, with no arrow keys to reach it. */
export const tabStopProps: (isStop: boolean) => object = () => ({});
