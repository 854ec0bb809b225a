import type { Edit } from '../plan/Plan.ts';
import { nameTaken } from '../clashes.ts';
import { addEntries } from './addEntries.ts';
import { addImport, importLine, type Import } from './addImport.ts';

const FILE = 'src/features/shell/tabs.ts';
/** The app's own tabs go before these. */
const LAST_TABS = ['admin', 'account', 'settings'];

interface Tab {
  key: string;
  label: string;
  icon: Import;
  role?: string;
}

export function addTab({ key, label, icon, role }: Tab): Edit {
  const only = role === undefined ? '' : `, only: { role: ${JSON.stringify(role)} }`;
  const entry = (iconName: string) =>
    `{ key: '${key}', label: '${label}', icon: ${iconName}${only} }`;

  return {
    file: FILE,
    byHand: `${importLine(icon)}\n\n// Among the tabs:\n${entry(icon.name)},`,
    apply(source) {
      const { ts } = source;
      const tabs = source.variable('tabs', ts.isArrayLiteralExpression, 'a plain array');
      const findTab = (keys: string[]) =>
        tabs.elements.find((tab) =>
          source.findAll(ts.isStringLiteralLike, tab).some(({ text, parent }) => {
            const isKey =
              ts.isPropertyAssignment(parent) && /^.?key.?$/.test(parent.name.getText());
            return isKey && keys.includes(text);
          }),
        );
      if (findTab([key])) throw nameTaken(`${FILE} already has the tab "${key}"`);
      addEntries(source, tabs, [entry(addImport(source, icon))], findTab(LAST_TABS));
    },
  };
}
