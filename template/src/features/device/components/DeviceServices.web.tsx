/** Browsers have neither push nor over-the-air updates, so the web bundle leaves them out. */
export function DeviceServices() {
  return null;
}
