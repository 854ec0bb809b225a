const TESTS = '**/*.{test,test-d}.{js,ts,tsx}';
// Metro chooses these in place of the file that is imported.
const PLATFORM_FILES = '**/*.{web,ios,android,native}.{ts,tsx}';

// Entries are the files that something runs or bundles by path, with no import to follow.
export default {
  workspaces: {
    '.': {
      entry: [
        TESTS,
        PLATFORM_FILES,
        'app.plugin.d.ts',
        'bench/{run,*/suite}.js',
        'bench/app/bare/**/*.{js,jsx,cjs}',
        'bench/server/{fill,peer}.js',
        'bench/style/{cards,page}/*.jsx',
        'bin/*.js',
        'e2e/auth/mintTicket.js',
        'e2e/providers/*.{ts,cjs}',
        'e2e/style/fixtures/{client,random,server}.tsx',
        'scripts/{package/main,test/main,test/release,release/*}.js',
        'scripts/release/testing/*.{config,spec}.ts',
        'src/cli/main.ts',
        'src/cli/metro/{index,importTransformer}.ts',
        'src/cli/testing/expoStandIn.js',
        'src/i18n/testing/StaticPage.tsx',
        'src/plugin/index.ts',
        'src/server/web/worker/serviceWorker.ts',
        'src/ui/web/iconShapes.ts',
      ],
      ignoreDependencies: [
        // Run or read by path.
        '@arethetypeswrong/cli',
        '@axe-core/playwright',
        'publint',
        // A peer of @emotion/native.
        '@emotion/react',
        // The benchmarks and the starter install these.
        'react-native-unistyles',
        'expo-splash-screen',
        // These come with ESLint and jest-expo.
        'estree',
        'babel-jest',
        '@expo/vector-icons',
      ],
    },
    template: {
      entry: [
        TESTS,
        PLATFORM_FILES,
        'server/{main,seed,admin,moveDatabase}.ts',
        'src/features/gallery/index.ts',
      ],
      // The generators format with Prettier, and jest-expo's preset names the others.
      ignoreDependencies: ['prettier', 'babel-jest', '@expo/vector-icons'],
    },
  },
  // Optional peers are how an app avoids the libraries of areas that it doesn't use.
  exclude: ['optionalPeerDependencies'],
  ignoreExportsUsedInFile: { interface: true, type: true },
};
