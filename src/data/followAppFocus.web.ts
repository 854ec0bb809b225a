/** Query follows a page's visibility by itself. */
export const followAppFocus = () => undefined;
