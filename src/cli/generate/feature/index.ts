import { appFile } from '../../app.ts';
import { requireFreeFolder, requireFreeRoute } from '../clashes.ts';
import { addApiRoute } from '../edits/addApiRoute.ts';
import { addMessages, TRANSLATE_NEXT } from '../edits/addMessages.ts';
import { addMigration } from '../edits/addMigration.ts';
import { addRouteAccess } from '../edits/addRouteAccess.ts';
import { addTab } from '../edits/addTab.ts';
import type { Edit, Plan } from '../plan/Plan.ts';
import type { Tools } from '../plan/tools.ts';
import type { Request } from '../request.ts';
import { dataFiles, ICON } from './dataFiles.ts';
import { describeFeature, type Feature } from './Feature.ts';
import { featureMessages } from './messages.ts';
import { screenFiles } from './screenFiles.ts';
import { serverFiles } from './serverFiles.ts';
import { chooseTableName } from './tableName.ts';

function editsFor(feature: Feature, appRoot: string): Edit[] {
  const { one, many, code } = feature;
  const path = `/api/${many.kebab}`;
  const from = (file: string) => `./features/${many.kebab}/${file}.ts`;
  const sample = { name: code.sample, from: from('samples') };
  return [
    ...addMessages(appRoot, many.camel, featureMessages(feature)),
    addMigration(many.kebab, { name: `create${many.pascal}`, from: from('migration') }),
    addApiRoute(path, { name: code.routes, from: from('routes') }),
    ...addRouteAccess(appRoot, { path, thing: `own${one.pascal}`, sample }),
    addTab({ key: many.kebab, label: `${many.camel}.title`, icon: ICON }),
  ];
}

export function planFeature(request: Request, tools: Tools): Plan {
  const { appRoot } = tools;
  const feature = describeFeature(request.name, request.fields);
  const { kebab } = feature.many;
  appFile(appRoot, 'src/components/resource');
  requireFreeFolder(appRoot, 'src/features', kebab);
  requireFreeFolder(appRoot, 'server/features', kebab);
  requireFreeRoute(appRoot, kebab);

  return {
    files: {
      ...dataFiles(feature),
      ...screenFiles(feature),
      ...serverFiles(feature, chooseTableName(feature, tools)),
    },
    edits: editsFor(feature, appRoot),
    next: `The list is at /${kebab}, and the server makes its table as it starts.\n${TRANSLATE_NEXT}`,
  };
}
