// Preloaded into the development API, to tell `keelson start` which source files to watch.
import { registerHooks } from 'node:module';
import { fileURLToPath } from 'node:url';

registerHooks({
  resolve(specifier, context, nextResolve) {
    const resolved = nextResolve(specifier, context);
    const isSource = resolved.url.startsWith('file:') && !resolved.url.includes('/node_modules/');
    if (isSource && process.connected) {
      process.send({ type: 'import', file: fileURLToPath(resolved.url) });
    }
    return resolved;
  },
});
