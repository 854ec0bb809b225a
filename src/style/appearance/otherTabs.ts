/** Only a browser has other tabs. */
export const onOtherTabWrite: (key: string, listener: () => void) => () => void = () => () => {};
