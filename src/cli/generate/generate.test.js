import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';

import { starterCopy } from './testing/starterCopy.js';

const INVOICES = [
  'feature',
  'invoices',
  'title:string',
  'amount:money',
  'due:date?',
  'paid:boolean',
];
const TABS = 'src/features/shell/tabs.ts';

test('a feature is wired into the server, the tabs and every language', async () => {
  const app = starterCopy();
  app.write('src/locales/fr.json', '{}');
  app.write('src/locales/en-GB.json', '{}');
  await app.generate(...INVOICES);

  expect(app.read('server/api.ts')).toContain(".route('/api/invoices', invoiceRoutes);");
  expect(app.read('server/migrations.ts')).toMatch(/'000\d-invoices': createInvoices,\n};/);
  expect(app.read('server/routeAccess.test.ts').match(/\['\w+ \/api\/invoices/g)).toHaveLength(5);
  expect(app.read(TABS)).toMatch(/key: 'invoices'.*\n.*key: 'admin'/);
  expect(app.read('src/app/(app)/invoices/new.tsx')).toContain('NewInvoiceScreen as default');
  expect(app.read('server/features/invoices/migration.ts')).toContain(".addColumn('due', 'text')");

  const { invoices, products } = app.messages('en');
  expect(Object.keys(invoices).sort()).toEqual(Object.keys(products).sort());
  expect(invoices.fields).toEqual({ title: 'Title', amount: 'Amount', due: 'Due', paid: 'Paid' });
  expect(app.messages('en-GB').invoices).toEqual(invoices);
  expect(app.messages('ar').invoices.empty.title).toBe('[en] No invoices yet');
  expect(app.messages('fr').invoices).toEqual(app.messages('ar').invoices);
});

test("a feature whose table's name is taken uses the plural, and then is refused", async () => {
  const app = starterCopy();
  await app.generate('feature', 'account', 'name:string');
  expect(app.read('server/features/accounts/resource.ts')).toContain("table: 'accounts'");

  app.write('server/extra.ts', `db.schema.createTable("Sheep");`);
  await expect(app.generate('feature', 'sheep', 'a:text')).rejects.toThrow('a table "sheep"');
});

test('a screen is in the tabs, for one role, or public', async () => {
  const app = starterCopy();
  await app.generate('screen', 'ReportsScreen');
  await app.generate('screen', 'audit', 'log', '--role', 'Admin');
  await app.generate('screen', 'billing', '--role', 'org:owner');
  await app.generate('screen', 'about', '--public');

  const tabs = app.read(TABS);
  expect(tabs).toContain("{ key: 'reports', label: 'reports.title', icon: FileText },");
  expect(tabs).toMatch(/key: 'audit-log'.*only: { role: 'admin' }/);
  expect(tabs).toMatch(/key: 'billing'.*only: { role: 'org:owner' }/);
  expect(tabs.match(/import FileText/g)).toHaveLength(1);
  expect(tabs).not.toContain('about');
  expect(existsSync(app.at('src/app/(app)/reports.tsx'))).toBe(true);
  expect(existsSync(app.at('src/app/about.tsx'))).toBe(true);
});

test("new files follow the app's Prettier settings", async () => {
  const app = starterCopy();
  app.write('.prettierrc', '{ "semi": false, "endOfLine": "crlf" }');
  await app.generate('component', 'status pill');
  expect(app.read('src/components/StatusPill/index.ts')).toContain('from "./StatusPill"\r\n');
});

test('a dry run lists what a real one does, and changes nothing', async () => {
  const app = starterCopy();
  const before = app.contents();
  const [listed] = (await app.generate(...INVOICES, '--dry-run')).split('\n\n');
  expect(app.contents()).toEqual(before);
  expect(listed).toContain('edit    server/api.ts');
  expect(await app.generate(...INVOICES)).toContain(listed);
});

test('a request that is wrong or clashes says why, and changes nothing', async () => {
  const app = starterCopy();
  const before = app.contents();
  for (const [command, reason] of [
    ['', 'Say what to generate'],
    ['model user', 'Can\'t generate "model"'],
    ['feature title:string', "Give the feature's name"],
    ['screen a --force', "Unknown option '--force'"],
    ['component a --public', 'are for a screen'],
    ['screen a --public --role admin', 'Choose one'],
    ['screen a --role admn', 'no role "admn". Choose one of admin, user, org:owner'],
    ['component Resource', 'src/components/resource already exists'],
    ['component view', 'needs the name View'],
    ['screen SignIn', 'src/app/sign-in.tsx is already a route'],
    ['screen settings --public', 'src/app/(app)/settings.tsx is already a route'],
    ['feature Product a:text', 'src/features/products already exists'],
    ['feature asset a:text', '/assets is reserved'],
    ['feature health a:text', '/api/health is reserved'],
    ['feature keelsonCodes a:text', 'reserved'],
    ['screen errors', 'already has a section "errors"'],
  ]) {
    await expect(app.generate(...command.split(' ').filter(Boolean))).rejects.toThrow(reason);
  }
  expect(app.contents()).toEqual(before);
});

test('an edit that is unsafe stops everything, unless --partial is given', async () => {
  const app = starterCopy();
  app.write('server/api.ts', 'export const api = createApi();\n');
  const before = app.contents();
  const addition = /Can't edit server\/api\.ts[^]*\.route\('\/api\/invoices', invoiceRoutes\)/;

  await expect(app.generate(...INVOICES)).rejects.toThrow(addition);
  expect(app.contents()).toEqual(before);

  expect(await app.generate(...INVOICES, '--partial')).toMatch(addition);
  expect(app.read('server/api.ts')).toBe('export const api = createApi();\n');
  expect(app.read(TABS)).toContain("key: 'invoices'");
});
