import { readFileSync } from 'node:fs';
import path from 'node:path';

import type { MetroConfig } from 'expo/metro-config';

import { isCheckout, packageRoot } from '../installation.ts';

type Resolver = NonNullable<NonNullable<MetroConfig['resolver']>['resolveRequest']>;

const TRANSFORMER = path.join(
  packageRoot,
  isCheckout ? 'src/cli/metro/importTransformer.ts' : 'dist/cli/metro/importTransformer.js',
);
const NAMED_IMPORT = /^(keelson\/[\w/-]+)#(.+)$/;
const RE_EXPORT = /^export \{([^}]*)\} from ['"](\.[^'"]*)['"]/gm;

/** The neighbouring module from which `file` passes `name` on, under that same name. */
function sourceOf(name: string, file: string): string | undefined {
  for (const [, names = '', source] of readFileSync(file, 'utf8').matchAll(RE_EXPORT)) {
    if (names.split(',').some((exported) => exported.trim() === name)) return source;
  }
  return undefined;
}

function resolveNames(upstream: Resolver | null | undefined): Resolver {
  return (context, request, platform) => {
    const resolve = upstream ?? context.resolveRequest;
    const [, area, name] = NAMED_IMPORT.exec(request) ?? [];
    if (!area || !name) return resolve(context, request, platform);

    let resolution = resolve(context, area, platform);
    while (resolution.type === 'sourceFile') {
      const source = sourceOf(name, resolution.filePath);
      if (!source) break;
      resolution = resolve({ ...context, originModulePath: resolution.filePath }, source, platform);
    }
    return resolution;
  };
}

/**
 * Makes a web release import each name of Keelson's from the module that defines it. Through an
 * area's index, a page that shows one component would load them all. Expo's tree shaking is no
 * cure: it keeps in the index whatever any page uses.
 */
export function withDirectImports(config: MetroConfig): MetroConfig {
  const upstream = config.transformer?.babelTransformerPath;
  if (!upstream || upstream === TRANSFORMER) return config;

  // Metro's workers are given no configuration of ours, but inherit the environment.
  process.env.KEELSON_UPSTREAM_TRANSFORMER = upstream;
  return {
    ...config,
    transformer: { ...config.transformer, babelTransformerPath: TRANSFORMER },
    resolver: { ...config.resolver, resolveRequest: resolveNames(config.resolver?.resolveRequest) },
  };
}
