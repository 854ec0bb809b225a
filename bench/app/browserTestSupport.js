import { registerHooks } from 'node:module';

/** Loads what the browser tests use to run the build in `dist` and to make an account there. */
export async function browserTestSupport(dist) {
  process.env.E2E_DIST = dist;
  // Written for Playwright, which needs no extension in an import.
  const hooks = registerHooks({
    resolve(specifier, context, next) {
      const isSibling = context.parentURL?.includes('/e2e/support/') && /^\.\/\w+$/.test(specifier);
      return next(isSibling ? `${specifier}.ts` : specifier, context);
    },
  });
  try {
    return {
      ...(await import('../../e2e/support/accounts.ts')),
      ...(await import('../../e2e/support/mailSink.ts')),
      ...(await import('../../e2e/support/productionServer.ts')),
    };
  } finally {
    hooks.deregister();
  }
}
