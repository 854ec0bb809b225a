const fs = require('node:fs');
const path = require('node:path');

const SCRIPT = '\\.[jt]sx?$';
const PLATFORMS = ['ios', 'android'];

/** Published only as ES modules or with JSX, which Jest can't load untransformed. */
const UNTRANSPILED = ['keelson', 'hono', 'lucide-react-native', '@noble', '@shopify'];

/** Loaded before each test file, so that a component has its themes and words. */
const APP_SETUP = ['src/locales/index.ts', 'src/theme/index.ts'];

function project(appRoot, platform, transpile) {
  // These are global options, which Jest refuses inside a project.
  const { watchPlugins, maxWorkers, passWithNoTests, ...preset } = require(
    `jest-expo/${platform}/jest-preset`,
  );
  const elsewhere = ['node', ...PLATFORMS.filter((other) => other !== platform)];
  const packages = [...UNTRANSPILED, ...transpile].join('|');
  const appSetup = APP_SETUP.map((file) => path.join(appRoot, file));
  return {
    ...preset,
    displayName: platform,
    rootDir: appRoot,
    roots: ['<rootDir>/src'],
    testMatch: ['**/*.test.{ts,tsx}'],
    testPathIgnorePatterns: [`\\.(${elsewhere.join('|')})\\.test\\.`],
    resolver: require.resolve('./resolver.cjs'),
    moduleNameMapper: { ...preset.moduleNameMapper, '^@/(.*)$': '<rootDir>/src/$1' },
    transform: { ...preset.transform, '\\.mjs$': preset.transform[SCRIPT] },
    transformIgnorePatterns: preset.transformIgnorePatterns.map((pattern) =>
      pattern.replace('(?!(', `(?!(${packages}|`),
    ),
    setupFiles: [...preset.setupFiles, require.resolve('./native-modules.cjs')],
    setupFilesAfterEnv: [
      ...(preset.setupFilesAfterEnv ?? []),
      ...appSetup.filter((file) => fs.existsSync(file)),
    ],
  };
}

function createJestConfig(appRoot, { transpile = [] } = {}) {
  return {
    projects: PLATFORMS.map((platform) => project(appRoot, platform, transpile)),
    // With an empty cache, a test's first render also transforms much of React Native.
    testTimeout: 60_000,
  };
}

module.exports = { createJestConfig };
