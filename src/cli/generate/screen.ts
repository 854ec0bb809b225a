import { requireFreeFolder, requireFreeRoute } from './clashes.ts';
import { importLine } from './edits/addImport.ts';
import { addMessages, TRANSLATE_NEXT } from './edits/addMessages.ts';
import { addTab } from './edits/addTab.ts';
import { spell, withoutSuffix, wordsOf, type Name } from './names.ts';
import type { Plan } from './plan/Plan.ts';
import type { Tools } from './plan/tools.ts';
import type { Request } from './request.ts';
import { resolveRole } from './roles.ts';

const ICON = { name: 'FileText', from: 'lucide-react-native/icons/file-text', isDefault: true };

const screen = ({ camel, pascal }: Name) => `
import { useTranslation } from 'keelson/i18n';
import { Card, EmptyState } from 'keelson/ui';
${importLine(ICON)}

import { Page } from '@/components/Page';

export function ${pascal}Screen() {
  const { t } = useTranslation();
  return (
    <Page title={t('${camel}.title')}>
      <Card>
        <EmptyState icon={${ICON.name}} title={t('${camel}.empty')} />
      </Card>
    </Page>
  );
}`;

export function planScreen(request: Request, tools: Tools): Plan {
  const name = spell(withoutSuffix(wordsOf(request.name, "screen's name"), 'screen'));
  const { camel, kebab, pascal, title } = name;
  const role = request.role === undefined ? undefined : resolveRole(request.role, tools);
  requireFreeRoute(tools.appRoot, kebab);
  requireFreeFolder(tools.appRoot, 'src/features', kebab);

  const module = `features/${kebab}/components/${pascal}Screen`;
  const route = request.isPublic ? `src/app/${kebab}.tsx` : `src/app/(app)/${kebab}.tsx`;
  const edits = addMessages(tools.appRoot, camel, { title, empty: 'Nothing here yet' });
  if (!request.isPublic)
    edits.push(addTab({ key: kebab, label: `${camel}.title`, icon: ICON, role }));

  return {
    files: {
      [`src/${module}.tsx`]: screen(name),
      [route]: `export { ${pascal}Screen as default } from '@/${module}';`,
    },
    edits,
    next: `The screen is at /${kebab}. ${TRANSLATE_NEXT}`,
  };
}
