import path from 'node:path';

import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

// From the repository's root, as `npm test` runs it, so that the starter's config has to be found.
const eslint = new ESLint({ cwd: path.resolve(import.meta.dirname, '../..') });
const APP_RULE = /^(keelson\/|i18next\/|no-restricted-)/;

async function rulesBrokenBy(code, file = 'src/features/notes/components/Note.tsx') {
  const [{ messages }] = await eslint.lintText(code, { filePath: `template/${file}` });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  return messages.map(({ ruleId }) => ruleId).filter((id) => APP_RULE.test(id));
}

const REFUSED = {
  'keelson/no-inline-styles': [
    '<View style={{ flex: 1 }} />',
    '<List contentContainerStyle={[styles.a, on && ({ flex: 1 } as const)]} />',
    '<Pressable style={({ pressed }) => (pressed ? { opacity } : null)} />',
  ],
  'keelson/no-color-literals': [
    "const a = { color: 'Red' }",
    "const a = { borderColor: { xs: on ? '#fff' : ink } }",
    "const a = { boxShadow: '0 1px 2px rgba(0, 0, 0, 0.2)' }",
    "const brand = '#6366f1'",
    '<Icon color="#fff" />',
  ],
  'keelson/no-bare-spacing': [
    'const a = { padding: 12 }',
    'const a = { marginInlineStart: -4 }',
    "const a = { 'gap': { xs: 0, md: 2 * 8 } }",
  ],
  'no-restricted-imports': [
    "import { Text as Plain } from 'react-native'",
    "import { PlatformColor } from 'react-native'",
  ],
  'no-restricted-properties': ['StyleSheet.create({})'],
  'no-restricted-syntax': [
    'PlatformColor(name)',
    "PlatformColor('label', ...names)",
    "const a = { semantic: ['label'] }",
    "const a = { resource_paths: ['?attr/colorAccent'] }",
    'const a = { dynamic: { light, dark } }',
  ],
  'keelson/store-selector': ['useAuthStore()', 'useCartStore((all) => all)', 'useStore(cart)'],
  'i18next/no-literal-string': [
    '<Text>OK</Text>',
    '<Text>مرحبا</Text>',
    '<List renderItem={() => rows.map(() => <Text>Hello</Text>)} />',
  ],
  'keelson/no-untranslated-strings': [
    '<List footer={<Button label="Save" variant="danger" />} />',
    "<Text>{on ? 'Yes' : t('no')}</Text>",
    '<View accessibilityHint={`${count} items`} />',
    "<Screen options={{ title: 'Home', presentation: 'modal' }} />",
    "snackbar.show({ message: 'Saved', tone: 'success' })",
    "Alert.alert('Saved')",
  ],
  'keelson/feature-boundaries': [
    "import { a } from '@/features/products/services/products'",
    "export { a } from '../../products/feature'",
    "import('@/features/notes/../products/feature')",
  ],
};

test.each(Object.entries(REFUSED).flatMap(([rule, all]) => all.map((code) => [rule, code])))(
  '%s refuses %s',
  async (rule, code) => expect(await rulesBrokenBy(code)).toEqual([rule]),
);

test.each([
  '<View style={[styles.a, styles.bar(40), style]} testID="note" role="list" />',
  "const a = { color: 'transparent', tintColor: DynamicColor('text.primary'), href: '#add' }",
  "const a = { color: PlatformColor('label', 'CanvasText', { fallback: '#112233' }) }",
  "const a = { padding: 0, margin: 'auto', gap: spacing.sm * 2, borderWidth: 1 }",
  "import { StyleSheet, View } from 'react-native'; StyleSheet.flatten(a)",
  'useAuthStore((state) => state.status); useAuthStore.getState(); useStore(cart, total)',
  "<Button label={t('save')} onPress={() => save({ title: 'draft' })}>{count} · 100%</Button>",
  "const tab = { title: 'tabs.home' }",
  "import '@/features/products'; import '../../products/index'; import '@/features/notes/hooks/a'",
])('%s is allowed', async (code) => expect(await rulesBrokenBy(code)).toEqual([]));

test.each([
  ['src/theme/themes.ts', "const a = { color: '#fff', gap: 4 }"],
  ['src/app/notes.tsx', "import '@/features/notes/components/NotesScreen'"],
  ['src/components/Note.test.tsx', '<Text style={{ padding: 4 }}>Hello</Text>'],
])('%s may have what shared code may not', async (file, code) => {
  expect(await rulesBrokenBy(code, file)).toEqual([]);
  expect(await rulesBrokenBy(code, 'src/components/Note.tsx')).not.toEqual([]);
});
