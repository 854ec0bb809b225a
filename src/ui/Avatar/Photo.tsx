import { Image } from 'expo-image';
import { StyleSheet } from 'react-native';

import type { PhotoProps } from './Photo.types';

export function Photo({ uri, onError }: PhotoProps) {
  // The key blanks a recycled row's picture until the new one has loaded.
  return (
    <Image source={{ uri }} recyclingKey={uri} onError={onError} style={StyleSheet.absoluteFill} />
  );
}
