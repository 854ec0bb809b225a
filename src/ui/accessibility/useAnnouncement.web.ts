/** Browsers announce by role: see the native file. */
export const useAnnouncement: (message: string | undefined) => void = () => {};
