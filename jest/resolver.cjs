const { existsSync } = require('node:fs');
const path = require('node:path');

const resolveWithoutNativeWorklets = require('react-native-worklets/jest/resolver');

// A checkout of Keelson runs from its source, so that tests need no build.
const own = existsSync(path.join(__dirname, '../src/cli')) ? ['keelson-source'] : [];

module.exports = (request, options) =>
  resolveWithoutNativeWorklets(request, {
    ...options,
    conditions: [...own, ...(options.conditions ?? [])],
  });
