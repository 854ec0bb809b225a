import { expect, test } from 'vitest';

import { describeFeature } from './feature/Feature.ts';
import { readFields } from './feature/fields.ts';
import { spell, wordsOf } from './names.ts';

test.each([
  'StatusPill',
  'status-pill',
  'status_pill',
  ' Status  Pill ',
  'STATUS_PILL',
  'statusPill',
])('%j is the same name as any other spelling', (text) => {
  expect(spell(wordsOf(text, 'name'))).toEqual({
    camel: 'statusPill',
    pascal: 'StatusPill',
    kebab: 'status-pill',
    phrase: 'status pill',
    title: 'Status pill',
  });
});

test.each([
  ['invoice', 'invoices', 'Invoices', 'Invoice'],
  ['Line Items', 'line-items', 'Line items', 'LineItem'],
  ['person', 'people', 'People', 'Person'],
  ['categories', 'categories', 'Categories', 'Category'],
  ['statuses', 'statuses', 'Statuses', 'Status'],
  ['news', 'news', 'News', 'News'],
  ['cafe\u0301s', 'cafes', 'Cafés', 'Cafe'],
  ['APIKeys', 'api-keys', 'API keys', 'ApiKey'],
  ['FAQs', 'faqs', 'FAQs', 'Faq'],
  ['promises', 'promises', 'Promises', 'PromiseRecord'],
])('the feature %j is at /%s', (text, route, title, type) => {
  const { many, code } = describeFeature(text, ['name:string']);
  expect([many.kebab, many.title, code.item]).toEqual([route, title, type]);
});

test('generated names keep clear of keywords and imports', () => {
  const codeOf = (name) => describeFeature(name, ['name:string']).code;
  expect(codeOf('arguments').resource).toBe('argumentResource');
  expect(codeOf('items').row).toBe('ItemListRow');
  expect(codeOf('resources').routes).toBe('resourcesRoutes');
});

test.each([
  ['2fa', 'start with a letter'],
  ['--', 'start with a letter'],
  ['فواتير', 'Latin letters'],
  ['../outside', 'Latin letters'],
  ['a'.repeat(49), '48 letters or fewer'],
])('the name %j is refused', (text, reason) => {
  expect(() => wordsOf(text, 'name')).toThrow(reason);
});

test('fields take any spelling', () => {
  const args = ['Due Date: Date,', 'priceCents:money?,notes?:text', 'size:number:optional'];
  expect(readFields(args)).toMatchObject([
    { name: 'dueDate', label: 'Due date', type: 'date', isOptional: false },
    { name: 'priceCents', label: 'Price', type: 'money', isOptional: true },
    { name: 'notes', type: 'text', isOptional: true },
    { name: 'size', type: 'number', isOptional: true },
  ]);
});

test.each([
  [[], 'at least one field'],
  [['title'], '"title" isn\'t a field'],
  [['title:string:unique'], "isn't a field"],
  [['title:varchar'], 'Use one of string, text, money, number, date, boolean'],
  [['ID:string'], 'every record has it'],
  [['user_id:string'], 'every record has it'],
  [['createdat:date'], 'every record has it'],
  [['expected:date'], 'Keelson uses it'],
  [['xmin:number'], 'databases use it'],
  [['constructor:string'], 'JavaScript uses it'],
  [['dueDate:date', 'duedate:text'], 'given twice'],
])('the fields %j are refused', (args, reason) => {
  expect(() => readFields(args)).toThrow(reason);
});
