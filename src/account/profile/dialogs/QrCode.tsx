import Svg, { Path, Rect } from 'react-native-svg';
import { encode } from 'uqr';

const SIDE = 184;

/** Black on white in every theme: not every scanner reads it the other way round. */
export function QrCode({ text, label }: { text: string; label: string }) {
  const { data, size } = encode(text, { border: 4 });
  const modules = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <Svg role="img" aria-label={label} width={SIDE} height={SIDE} viewBox={`0 0 ${size} ${size}`}>
      <Rect width={size} height={size} fill="white" />
      <Path d={modules.join('')} fill="black" />
    </Svg>
  );
}
