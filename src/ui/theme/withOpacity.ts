import { processColor } from 'react-native';

/** A theme's colour, in whatever spelling, as a translucent one. */
export function withOpacity(color: string, opacity: number) {
  const argb = processColor(color);
  if (typeof argb !== 'number') return 'transparent';
  const channels = [16, 8, 0].map((shift) => (argb >> shift) & 0xff);
  return `rgba(${channels.join(', ')}, ${opacity})`;
}
