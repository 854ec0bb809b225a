import { DynamicStyleSheet } from 'keelson/style';
import ImageOff from 'lucide-react-native/icons/image-off';
import { useState } from 'react';
import { View } from 'react-native';

import { Icon } from '../Icon';
import type { ImageProps } from './Image.types';
import { Picture } from './Picture';

const useStyles = DynamicStyleSheet.create(({ colors, metrics: { borderRadius } }) => ({
  frame: {
    overflow: 'hidden',
    alignItems: 'center',
    justifyContent: 'center',
    variants: {
      loaded: { true: {}, false: { backgroundColor: colors.background.muted } },
      radius: {
        none: {},
        sm: { borderRadius: borderRadius.sm },
        md: { borderRadius: borderRadius.md },
        lg: { borderRadius: borderRadius.lg },
        full: { borderRadius: borderRadius.full },
      },
    },
  },
}));

export function Image({
  source: given,
  alt,
  aspectRatio = 1,
  fit = 'cover',
  radius = 'md',
  onLoad,
  onError,
  style,
  ...rest
}: ImageProps) {
  const source = typeof given === 'object' ? given?.uri : given;
  const [progress, setProgress] = useState({ source, status: 'loading' });
  // A recycled row keeps its state, which was about another picture.
  if (progress.source !== source) setProgress({ source, status: 'loading' });
  const styles = useStyles({ radius, loaded: progress.status === 'loaded' });
  const meaning = alt
    ? ({ accessible: true, role: 'img', 'aria-label': alt } as const)
    : { 'aria-hidden': true };

  return (
    <View {...rest} {...meaning} style={[styles.frame, { aspectRatio }, style]}>
      {!source || progress.status === 'failed' ? (
        <Icon icon={ImageOff} size="lg" tone="secondary" />
      ) : (
        <Picture
          source={source}
          fit={fit}
          onLoad={() => {
            setProgress({ source, status: 'loaded' });
            onLoad?.();
          }}
          onError={() => {
            setProgress({ source, status: 'failed' });
            onError?.();
          }}
        />
      )}
    </View>
  );
}
