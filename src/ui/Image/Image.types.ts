import type { BoxProps } from '../theme/BoxProps';

export interface ImageProps extends BoxProps {
  /** An address, or an imported asset. With none, the fallback shows. */
  source: string | number | { uri: string } | null | undefined;
  /** What the picture shows. An empty string marks it as decoration. */
  alt: string;
  /** Width over height. Defaults to 1, and gives way to a `style` that sets both. */
  aspectRatio?: number;
  /** Defaults to `cover`. */
  fit?: 'cover' | 'contain';
  /** A step of the theme's `borderRadius`. Defaults to `md`. */
  radius?: 'none' | 'sm' | 'md' | 'lg' | 'full';
  onLoad?: () => void;
  onError?: () => void;
}

/** What each platform draws. */
export interface PictureProps {
  /** An address, or on iOS and Android an asset's number. */
  source: string | number;
  fit: 'cover' | 'contain';
  onLoad: () => void;
  onError: () => void;
}
