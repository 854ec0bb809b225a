const SCRIPT = '\\.[jt]sx?$';

function project(platform, otherPlatform) {
  // Watch plugins are a global option, which Jest refuses inside a project.
  const { watchPlugins, maxWorkers, passWithNoTests, ...preset } = require(
    `jest-expo/${platform}/jest-preset`,
  );
  return {
    ...preset,
    displayName: platform,
    roots: ['<rootDir>/src', '<rootDir>/template/src'],
    testMatch: ['**/*.test.{ts,tsx}'],
    testPathIgnorePatterns: [
      '<rootDir>/src/(server|cli|plugin)/',
      `\\.(node|${otherPlatform})\\.test\\.`,
    ],
    resolver: '<rootDir>/testing/jest-resolver.cjs',
    moduleNameMapper: { ...preset.moduleNameMapper, '^@/(.*)$': '<rootDir>/template/src/$1' },
    transform: { ...preset.transform, '\\.mjs$': preset.transform[SCRIPT] },
    transformIgnorePatterns: preset.transformIgnorePatterns.map((pattern) =>
      pattern.replace(
        '(?!(',
        '(?!(@noble|fast-check|pure-rand|@shopify|@rn-primitives|lucide-react-native|hono|',
      ),
    ),
    setupFiles: [...preset.setupFiles, '<rootDir>/testing/native-modules.cjs'],
  };
}

module.exports = {
  projects: [project('ios', 'android'), project('android', 'ios')],
  testTimeout: 60_000,
};
