import { globSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';

import { build } from 'esbuild';

function licenceOf(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} is bundled into the CLI, but has no licence file.`);
  return `${path.basename(folder)}\n\n${readFileSync(path.join(folder, file), 'utf8')}`;
}

/** Replaces the compiled CLI with a bundle, so that installing Keelson installs nothing else. */
export async function bundleCli() {
  const compiled = globSync('dist/cli/**/*.{js,d.ts}');
  const publicTypes = path.normalize('dist/cli/metro/index.d.ts');
  for (const file of compiled) if (file !== publicTypes) rmSync(file);

  const { metafile } = await build({
    entryPoints: [
      'src/cli/main.ts',
      'src/cli/metro/index.ts',
      'src/cli/metro/importTransformer.ts',
    ],
    outdir: 'dist/cli',
    bundle: true,
    splitting: true,
    platform: 'node',
    target: 'node20',
    format: 'esm',
    metafile: true,
  });

  const libraries = Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  );
  writeFileSync('dist/cli/LICENSES.txt', [...new Set(libraries)].map(licenceOf).join('\n\n'));
}
