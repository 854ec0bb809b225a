import type { PhotoProps } from './Photo.types';

const FILL = { position: 'absolute', width: '100%', height: '100%', objectFit: 'cover' } as const;

/** A plain element keeps expo-image out of the web bundle. */
export function Photo({ uri, onError }: PhotoProps) {
  return <img key={uri} src={uri} alt="" loading="lazy" onError={onError} style={FILL} />;
}
