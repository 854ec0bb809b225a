export const SIZES = ['sm', 'md', 'lg'] as const;
export const TONES = ['neutral', 'brand', 'success', 'warning', 'error', 'info'] as const;
