import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Prettier from 'prettier';
import type TypeScript from 'typescript';

import { appDependency } from '../../app.ts';

/** The app's own compiler and formatter, so that its syntax and its style are the ones used. */
export interface Tools {
  appRoot: string;
  ts: typeof TypeScript;
  format(file: string, text: string, options?: Prettier.Options): Promise<string>;
}

export function loadTools(appRoot: string): Tools {
  const load = (name: string) => createRequire(import.meta.url)(appDependency(appRoot, name));
  const prettier: typeof Prettier = load('prettier');
  return {
    appRoot,
    ts: load('typescript'),
    async format(file, text, options) {
      const filepath = path.join(appRoot, file);
      const config = await prettier.resolveConfig(filepath, { editorconfig: true });
      return prettier.format(text, { ...config, ...options, filepath });
    },
  };
}
