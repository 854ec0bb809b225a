import path from 'node:path';

import type { MetroConfig } from 'expo/metro-config';

import { isCheckout, packageRoot } from '../installation.ts';

const SHAPES = path.join(
  packageRoot,
  isCheckout ? 'src/ui/web/iconShapes.ts' : 'dist/ui/web/iconShapes.js',
);
const LUCIDE = /[\\/]node_modules[\\/]lucide-react-native[\\/]/;

/**
 * Has Lucide draw with the browser's own SVG elements. Most of react-native-svg's 15 KB are
 * parsers of XML and transforms, which no icon uses. Every other importer gets the real library.
 */
export function withLightIcons(config: MetroConfig): MetroConfig {
  const upstream = config.resolver?.resolveRequest;
  return {
    ...config,
    resolver: {
      ...config.resolver,
      resolveRequest(context, name, platform) {
        const isForIcons = name === 'react-native-svg' && LUCIDE.test(context.originModulePath);
        if (isForIcons && platform === 'web') return { type: 'sourceFile', filePath: SHAPES };
        return (upstream ?? context.resolveRequest)(context, name, platform);
      },
    },
  };
}
