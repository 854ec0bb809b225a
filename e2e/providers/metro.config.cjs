// The starter's own config, with its one provider module swapped.
const path = require('node:path');

const config = require('../../template/metro.config.cjs');

const OWN = path.resolve(__dirname, '../../template/src/api/authAdapter.ts');
const SWAPPED = path.join(__dirname, 'authAdapter.ts');

module.exports = {
  ...config,
  resolver: {
    ...config.resolver,
    resolveRequest(context, name, platform) {
      const found = config.resolver.resolveRequest(context, name, platform);
      return found.filePath === OWN ? { ...found, filePath: SWAPPED } : found;
    },
  },
};
