import { existsSync } from 'node:fs';
import { join } from 'node:path';

import { UnsafeEdit, type Edit } from '../plan/Plan.ts';
import { addEntries } from './addEntries.ts';
import { addImport, importLine, type Import } from './addImport.ts';
import type { Source } from './Source.ts';

const FILE = 'server/routeAccess.test.ts';
/** What the new lines use. */
const NEEDED = ['signedIn', 'ownerOnly', 'given', 'user'];

function findScene(source: Source) {
  const { ts } = source;
  const declared = [
    ...source.findAll(ts.isVariableDeclaration),
    ...source.findAll(ts.isFunctionDeclaration),
  ].map(({ name }) => name?.getText());
  const missing = NEEDED.find((name) => !declared.includes(name));
  if (missing) throw new UnsafeEdit(`it no longer declares "${missing}"`);

  const objects = source.findAll(ts.isObjectLiteralExpression);
  const scene = objects.find((object) => source.keysOf(object).includes('callers'));
  if (!scene) throw new UnsafeEdit('it has no scene with "callers"');
  return scene;
}

interface OwnedRoutes {
  path: string;
  /** The scene's name for a record of the user's. */
  thing: string;
  sample: Import;
}

/** The app's access test fails on a route that it doesn't list. An app may have dropped it. */
export function addRouteAccess(appRoot: string, { path, thing, sample }: OwnedRoutes): Edit[] {
  if (!existsSync(join(appRoot, FILE))) return [];
  const maker = (body: string) =>
    `${thing}: async () => (await user.post('${path}', ${body})).json.id`;
  const rows = (body: string) => [
    `['GET ${path}', signedIn(200)]`,
    `['POST ${path}', signedIn(201), () => ${body}]`,
    `['GET ${path}/:id', ownerOnly(200), given('id', '${thing}')]`,
    `['PATCH ${path}/:id', ownerOnly(200), given('id', '${thing}', ${body})]`,
    `['DELETE ${path}/:id', ownerOnly(204), given('id', '${thing}')]`,
  ];

  const edit: Edit = {
    file: FILE,
    byHand: `${importLine(sample)}

// In the scene:
${maker(sample.name)},

// In the table:
${rows(sample.name).join(',\n')},`,
    apply(source) {
      const table = source.variable('TABLE', source.ts.isArrayLiteralExpression, 'a plain array');
      const scene = findScene(source);
      const body = addImport(source, sample);
      addEntries(source, scene, [maker(body)]);
      addEntries(source, table, rows(body));
    },
  };
  return [edit];
}
