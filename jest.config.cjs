const { createJestConfig } = require('keelson/jest');

const config = createJestConfig(__dirname, { transpile: ['fast-check', 'pure-rand'] });

// The starter's tests share the package's projects, because each project transforms React Native anew.
function withStarter(project) {
  return {
    ...project,
    roots: [...project.roots, '<rootDir>/template/src'],
    testPathIgnorePatterns: [
      ...project.testPathIgnorePatterns,
      '<rootDir>/src/(server|cli|plugin|lint)/',
    ],
    moduleNameMapper: { ...project.moduleNameMapper, '^@/(.*)$': '<rootDir>/template/src/$1' },
    setupFilesAfterEnv: [...project.setupFilesAfterEnv, '<rootDir>/testing/starter-setup.cjs'],
  };
}

module.exports = { ...config, projects: config.projects.map(withStarter) };
