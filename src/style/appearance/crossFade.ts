/** Runs a change of appearance, as a cross-fade on the web unless motion is reduced. */
export function crossFade(change: () => void): void {
  change();
}
