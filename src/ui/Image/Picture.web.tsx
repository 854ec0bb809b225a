import { useEffect, useEffectEvent, useRef } from 'react';

import type { PictureProps } from './Image.types';

const FILL = { position: 'absolute', width: '100%', height: '100%' } as const;

/** A plain element keeps expo-image out of the web bundle. */
export function Picture({ source, fit, onLoad, onError }: PictureProps) {
  const image = useRef<HTMLImageElement>(null);
  const report = useEffectEvent((element: HTMLImageElement) =>
    element.naturalWidth > 0 ? onLoad() : onError(),
  );

  // A static page's picture may have loaded or failed before any script was there to hear it.
  useEffect(() => {
    const element = image.current;
    if (!element) return undefined;
    const settle = () => report(element);
    if (element.complete) return void settle();
    element.addEventListener('load', settle);
    element.addEventListener('error', settle);
    return () => {
      element.removeEventListener('load', settle);
      element.removeEventListener('error', settle);
    };
  }, [source]);

  return (
    <img
      key={source}
      ref={image}
      src={String(source)}
      alt=""
      loading="lazy"
      style={{ ...FILL, objectFit: fit }}
    />
  );
}
