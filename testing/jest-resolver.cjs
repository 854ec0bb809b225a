const resolveWithoutNativeWorklets = require('react-native-worklets/jest/resolver');

/** Resolves `keelson/*` to its source, so that tests need no build. */
module.exports = (request, options) =>
  resolveWithoutNativeWorklets(request, {
    ...options,
    conditions: ['keelson-source', ...(options.conditions ?? [])],
  });
