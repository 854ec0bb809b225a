/** A native app gets its releases from the store, and over the air. */
export function ReleaseWatcher() {
  return null;
}
