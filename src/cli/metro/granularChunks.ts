import type { MetroConfig } from 'expo/metro-config';

/**
 * Has Expo group shared modules by the routes that need them, as `experiments.chunking` does.
 * Otherwise whatever any two routes share is in one file that every page loads. Expo applies this
 * to a web export only.
 */
export function withGranularChunks(config: MetroConfig): MetroConfig {
  const serialize = config.serializer?.customSerializer;
  if (!serialize) return config;

  return {
    ...config,
    serializer: {
      ...config.serializer,
      customSerializer(entry, preModules, graph, options) {
        const { serializerOptions } = options as { serializerOptions?: object };
        const granular = serializerOptions && {
          serializerOptions: { ...serializerOptions, chunkingStrategy: 'granular' },
        };
        return serialize(entry, preModules, graph, { ...options, ...granular });
      },
    },
  };
}
