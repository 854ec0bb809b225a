const CANDIDATES = 'a[href], button, input, select, textarea, summary, [tabindex]';

/** The elements inside `container` that Tab reaches, in order. For the web only. */
export function tabStopsIn(container: HTMLElement) {
  return [...container.querySelectorAll<HTMLElement>(CANDIDATES)].filter(
    (element) =>
      element.tabIndex >= 0 && !element.matches(':disabled') && element.getClientRects().length > 0,
  );
}
