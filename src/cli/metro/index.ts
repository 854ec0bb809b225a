import path from 'node:path';

import type { MetroConfig } from 'expo/metro-config';

import { exportConditions, isCheckout, packageRoot } from '../installation.ts';
import { API_PORT_VARIABLE, type Middleware, withApiProxy } from './apiProxy.ts';
import { withDirectImports } from './directImports.ts';
import { withGranularChunks } from './granularChunks.ts';
import { withLightIcons } from './lightIcons.ts';

/** Folders of output and data, whose changes must not wake the bundler. */
const UNWATCHED = ['dist', '.cache', '.data', 'test-results'];

function unwatchedIn(root: string): RegExp[] {
  return UNWATCHED.map((name) => {
    const folder = path.join(root, name).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return new RegExp(`^${folder}(?:[\\\\/]|$)`);
  });
}

function withoutOutput(config: MetroConfig, root: string): MetroConfig {
  const blockList = [config.resolver?.blockList ?? [], unwatchedIn(root)].flat();
  return { ...config, resolver: { ...config.resolver, blockList } };
}

/**
 * The condition is added per request, because Expo replaces the configured list of conditions
 * when it bundles for static rendering.
 */
function withSource(config: MetroConfig): MetroConfig {
  const resolveRequest = config.resolver?.resolveRequest;
  return {
    ...config,
    watchFolders: [...(config.watchFolders ?? []), packageRoot],
    resolver: {
      ...config.resolver,
      resolveRequest(context, name, platform) {
        const resolve = resolveRequest ?? context.resolveRequest;
        if (!name.startsWith('keelson/')) return resolve(context, name, platform);

        const conditions = [...context.unstable_conditionNames, ...exportConditions];
        return resolve({ ...context, unstable_conditionNames: conditions }, name, platform);
      },
    },
  };
}

/** Puts app and API on one origin for `keelson start`, and keeps each web page's script small. */
export function withKeelson(config: MetroConfig): MetroConfig {
  let result = withoutOutput(config, config.projectRoot ?? process.cwd());
  if (isCheckout) result = withSource(withoutOutput(result, packageRoot));
  result = withGranularChunks(withDirectImports(withLightIcons(result)));

  const enhance = config.server?.enhanceMiddleware;
  const apiPort = Number(process.env[API_PORT_VARIABLE]) || undefined;
  return {
    ...result,
    server: {
      ...result.server,
      enhanceMiddleware: (metro, server) =>
        withApiProxy((enhance?.(metro, server) ?? metro) as Middleware, apiPort),
    },
  };
}
