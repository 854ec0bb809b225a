// Read before the router or a guard has had a chance to change the address.
const arrivedWith = new URLSearchParams(typeof location === 'undefined' ? '' : location.search);

export const launchQuery = (): URLSearchParams | undefined => arrivedWith;

/** A link always loads a page of its own. */
export const onLinkQuery = () => () => {};
