interface Command {
  summary: string;
  /** Left out where the command answers `--help` itself. */
  usage?: string;
  run(args: string[], appRoot: string): Promise<void>;
}

function appScript(name: string): Command['run'] {
  return async (args, appRoot) =>
    (await import('./appScript.ts')).runAppScript(name, args, appRoot);
}

/** Each command is loaded on use, so that none pays for another's libraries. */
export const commands = new Map<string, Command>(
  Object.entries<Command>({
    create: {
      summary: 'Make a new app',
      run: async (args, cwd) => (await import('./create/index.ts')).runCreate(args, cwd),
    },
    start: {
      summary: 'Run the API and Expo together for development',
      usage: `keelson start [--clear]

  --clear    Empty Metro's cache first

PORT sets the port to try first (default 8081).`,
      run: async (args, appRoot) => (await import('./start/index.ts')).runStart(args, appRoot),
    },
    build: {
      summary: 'Build the web app and the server for production',
      usage: `keelson build [--out DIR] [--clear]

  --out DIR  Where to put web/ and server/ (default: dist in the app)
  --clear    Empty Metro's cache first`,
      run: async (args, appRoot) => (await import('./build/index.ts')).runBuild(args, appRoot),
    },
    serve: {
      summary: 'Run the production build, and build it first if it is missing',
      usage: 'keelson serve',
      run: async (args, appRoot) => (await import('./serve.ts')).runServe(args, appRoot),
    },
    generate: {
      summary: 'Add a component, a screen or a feature to the app',
      run: async (args, appRoot) =>
        (await import('./generate/index.ts')).runGenerate(args, appRoot),
    },
    validate: {
      summary: "Check the app's types, lint and locale parity",
      run: async (args, appRoot) =>
        (await import('./validate/index.ts')).runValidate(args, appRoot),
    },
    test: {
      summary: 'Validate the app, then run its unit and server tests',
      usage: `keelson test [validate] [unit] [server]

  validate   Types, lint and locale parity
  unit       Jest, on the tests under src/, as iOS and as Android
  server     Vitest, on the tests under server/

With no step named, all three run.`,
      run: async (args, appRoot) => (await import('./test.ts')).runTest(args, appRoot),
    },
    doctor: {
      summary: 'Look for faults in the set-up, and say how to fix each',
      run: async (args, appRoot) => (await import('./doctor/index.ts')).runDoctor(args, appRoot),
    },
    seed: {
      summary: "Run the app's server/seed.ts, to fill an account with sample data",
      run: appScript('server/seed.ts'),
    },
    admin: {
      summary: "Run the app's server/admin.ts, to make an account an admin",
      run: appScript('server/admin.ts'),
    },
    'move-database': {
      summary: "Run the app's server/moveDatabase.ts, to copy SQLite's data to PostgreSQL",
      run: appScript('server/moveDatabase.ts'),
    },
    theme: {
      summary: 'Generate accessible themes from a brand colour',
      run: async (args) => (await import('./theme/index.ts')).runTheme(args),
    },
  }),
);
