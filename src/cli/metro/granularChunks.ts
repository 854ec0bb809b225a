import type { MetroConfig } from 'expo/metro-config';

type Serializer = NonNullable<NonNullable<MetroConfig['serializer']>['customSerializer']>;
type Graph = Parameters<Serializer>[2];

interface ExpoOptions {
  serializerOptions?: { exporting?: boolean; splitChunks?: boolean };
}

/** The dependency by which Expo Router's list of routes loads the root layout. */
function findRootLayout(graph: Graph) {
  for (const module of graph.dependencies.values()) {
    if (!module.path.includes('?ctx=')) continue;
    const [folder] = module.path.split('?ctx=');
    for (const dependency of module.dependencies.values()) {
      const file = 'absolutePath' in dependency ? dependency.absolutePath : undefined;
      const isLayout = file?.replace(/[\\/]_layout(?:\.web)?\.[jt]sx?$/, '') === folder;
      if (isLayout && dependency.data.data.asyncType) return dependency;
    }
  }
  return undefined;
}

/**
 * Every page loads the root layout, but Expo takes it for one route among others, and cuts what it
 * shares with them into dozens of files that compress badly. As a dependency of the entry, it all
 * goes into the entry's file. It still runs only when the router asks for it.
 */
function bundleRootLayoutWithEntry(entry: string, graph: Graph): void {
  const layout = findRootLayout(graph);
  if (!layout) return;
  const data = { ...layout.data, data: { ...layout.data.data, asyncType: null } };
  graph.dependencies.get(entry)?.dependencies.set('keelson:root-layout', { ...layout, data });
}

/**
 * Has a web export group shared modules by the routes that need them, as Expo's
 * `experiments.chunking` does. Otherwise whatever two routes share is loaded by every page.
 */
export function withGranularChunks(config: MetroConfig): MetroConfig {
  const serialize = config.serializer?.customSerializer;
  if (!serialize) return config;

  const customSerializer: Serializer = (entry, preModules, graph, options) => {
    const { serializerOptions } = options as ExpoOptions;
    const isSplitExport = serializerOptions?.exporting && serializerOptions.splitChunks;
    if (!isSplitExport || graph.transformOptions.platform !== 'web') {
      return serialize(entry, preModules, graph, options);
    }

    bundleRootLayoutWithEntry(entry, graph);
    const granular = { serializerOptions: { ...serializerOptions, chunkingStrategy: 'granular' } };
    return serialize(entry, preModules, graph, { ...options, ...granular });
  };
  return { ...config, serializer: { ...config.serializer, customSerializer } };
}
