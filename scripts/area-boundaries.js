import path from 'node:path';

/** The areas that each area of the package may import. */
const ALLOWED = {
  style: [],
  storage: [],
  i18n: ['style', 'storage'],
  ui: ['style', 'storage', 'i18n'],
  http: [],
  wire: [],
  // i18n is for hosted providers' adapters, whose errors no server of ours has translated.
  auth: ['storage', 'http', 'wire', 'i18n'],
  account: ['style', 'storage', 'i18n', 'ui', 'auth'],
  data: ['storage', 'http', 'auth'],
  device: ['storage', 'http', 'auth', 'data'],
  server: ['wire'],
  plugin: [],
  lint: [],
  cli: [],
};

/** Areas with no entry in the exports map, which are reached by path. */
const PRIVATE = ['http', 'wire'];

/** What the CLI reads by path, so that it judges settings and themes as their owners do. */
const SHARED_WITH_CLI = [
  'server/settings/envFile.ts',
  'server/settings/readSettings.ts',
  'server/process/CommandError.ts',
  'plugin/loadThemes.ts',
  'plugin/options.ts',
];

const SOURCE = path.resolve(import.meta.dirname, '../src');
const areaOf = (file) => path.relative(SOURCE, file).split(path.sep)[0];

function problemWith(specifier, file) {
  const area = areaOf(file);
  if (specifier.startsWith('.')) {
    const imported = path.resolve(path.dirname(file), specifier);
    const isShared = SHARED_WITH_CLI.some((name) => path.join(SOURCE, name) === imported);
    if (area === 'cli' && isShared) return false;
    const target = areaOf(imported);
    const allowed = target === area || (PRIVATE.includes(target) && ALLOWED[area].includes(target));
    return !allowed && `"${specifier}" leaves ${area}. Import another area as keelson/<area>.`;
  }
  const [name, target] = specifier.split('/');
  if (name !== 'keelson' || target === area || ALLOWED[area]?.includes(target)) return false;
  return `${area} may not import ${specifier}: imports between areas run one way.`;
}

const rule = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check({ source }) {
      const message =
        typeof source?.value === 'string' && problemWith(source.value, context.filename);
      if (message) context.report({ node: source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};

/** ESLint config that holds the package's areas to their import order. */
export const areaBoundaries = {
  files: ['src/**/*.{ts,tsx}'],
  ignores: ['**/*.test.*', '**/*.test-d.*', '**/testing/**'],
  plugins: { repo: { rules: { 'area-boundaries': rule } } },
  rules: { 'repo/area-boundaries': 'error' },
};
