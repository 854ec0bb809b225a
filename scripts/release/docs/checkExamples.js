import path from 'node:path';

import ts from 'typescript';

const ROOT = path.resolve(import.meta.dirname, '../../..');
/** What gives the starter its breakpoints and its message keys. */
const STARTER_TYPES = ['template/src/theme/index.ts', 'template/src/locales/index.ts'];

const absolute = (...names) => path.join(ROOT, ...names).replaceAll(path.sep, '/');
const textOf = ({ lines }) => lines.map(({ text }) => text).join('\n');

function readConfig() {
  const { config } = ts.readConfigFile(absolute('tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
  return {
    options: { ...options, moduleDetection: ts.ModuleDetectionKind.Force },
    declarations: fileNames.filter((name) => name.endsWith('.d.ts')),
  };
}

/** Shows the compiler the examples as files, and parses each real file once for all programs. */
function hostWith(files, options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  const folders = new Set([...files.keys()].map(path.posix.dirname));
  const parsed = new Map();
  return Object.assign(host, {
    fileExists: (name) => files.has(name) || ts.sys.fileExists(name),
    directoryExists: (name) => folders.has(name) || ts.sys.directoryExists(name),
    readFile: (name) => (files.has(name) ? textOf(files.get(name)) : ts.sys.readFile(name)),
    getSourceFile(name, ...rest) {
      if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
      return parsed.get(name);
    },
  });
}

function errorsIn(program, name, { page, lines }) {
  const source = program.getSourceFile(name);
  const found = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ].map(({ start, messageText }) => ({
    line: lines[source.getLineAndCharacterOfPosition(start).line].line,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  const silenced = lines
    .filter(({ text }) => /@ts-(ignore|nocheck)/.test(text))
    .map(({ line }) => ({ line, message: 'An example may not turn the check off.' }));
  return [...found, ...silenced].map(({ line, message }) => `${page}:${line}: ${message}`);
}

/** The type errors in examples, each of which is `{ page, name, lines }`. */
export function checkExamples(examples) {
  const { options, declarations } = readConfig();
  const files = new Map(examples.map((each) => [absolute('.docs', each.page, each.name), each]));
  const host = hostWith(files, options);

  // Augmentation holds for a whole program, so a page that declares its own theme or messages
  // can't share one with the starter's.
  const augmenting = examples.filter((each) => textOf(each).includes("declare module 'keelson/"));
  const groups = Map.groupBy(
    [...files].filter(([name]) => /\.tsx?$/.test(name)),
    ([, { page }]) => augmenting.find((each) => each.page === page)?.page,
  );

  return [...groups].flatMap(([ownPage, group]) => {
    const shared = ownPage ? [] : STARTER_TYPES.map((name) => absolute(name));
    const roots = [...declarations, ...shared, ...group.map(([name]) => name)];
    const program = ts.createProgram(roots, options, host);
    return group.flatMap(([name, example]) => errorsIn(program, name, example));
  });
}
