/** The platform's screen reader finds its own way back when a snackbar goes. */
export const useFocusReturn = (): { remember: (event: unknown) => void; restore: () => void } => ({
  remember: () => {},
  restore: () => {},
});
