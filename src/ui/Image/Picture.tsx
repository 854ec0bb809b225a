import { Image } from 'expo-image';
import { StyleSheet } from 'react-native';

import { useReducedMotion } from '../motion/useReducedMotion';
import type { PictureProps } from './Image.types';

const FADE_MS = 150;

export function Picture({ source, fit, onLoad, onError }: PictureProps) {
  const reducedMotion = useReducedMotion();
  return (
    <Image
      source={source}
      // Blanks a recycled row's picture until the new one has loaded.
      recyclingKey={String(source)}
      contentFit={fit}
      transition={reducedMotion ? 0 : FADE_MS}
      onLoad={onLoad}
      onError={onError}
      style={StyleSheet.absoluteFill}
    />
  );
}
