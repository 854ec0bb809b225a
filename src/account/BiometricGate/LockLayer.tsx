/** Hiding the app's views takes its dialogs with them, so the lock needs no layer of its own. */
export { Fragment as LockLayer } from 'react';
