import { defineMessages, type Translate } from 'keelson/i18n';

const en = { list: { title: '', items_one: '', items_other: '' } };
declare const t: Translate<typeof en>;

t('list.title');
t('list.items', { count: 2 });
// @ts-expect-error A plural needs its count.
t('list.items');
// @ts-expect-error Plural suffixes are folded.
t('list.items_one', { count: 1 });
// @ts-expect-error A group is not a message.
t('list');

const own = defineMessages('own', { en, ar: { list: { items_few: '' } } });
own.t('list.title');
// @ts-expect-error There is no such key.
own.t('list.titel');
