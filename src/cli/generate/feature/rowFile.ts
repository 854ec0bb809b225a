import type { Feature } from './Feature.ts';
import { isNullable, isText, type Field } from './fields.ts';

/** More would not fit a phone's row. */
const MAX_DETAILS = 3;

/** An expression for a field as text, which is `undefined` or empty with nothing to show. */
function shown(field: Field, { many }: Feature): string {
  const value = `item.${field.name}`;
  if (isText(field)) return value;
  if (field.type === 'boolean') return `${value} ? t('${many.camel}.fields.${field.name}') : ''`;
  const text = `format.${field.type}(${value}${field.type === 'money' ? ', CURRENCY' : ''})`;
  return isNullable(field) ? `${value} === null ? undefined : ${text}` : text;
}

export function rowFile(feature: Feature): string {
  const { one, many, code, fields, heading } = feature;
  const amount = fields.find(({ type }) => type === 'money');
  const details = fields
    .filter((field) => field !== heading && field !== amount && field.type !== 'text')
    .slice(0, MAX_DETAILS);
  const texts = details.map((field) => shown(field, feature));

  const translates = details.some(({ type }) => type === 'boolean');
  const formats = amount || details.some(({ type }) => type === 'date' || type === 'number');
  const hooks = [formats && 'useFormat', translates && 'useTranslation'].filter(Boolean);
  const lines = (...parts: unknown[]) => parts.filter(Boolean).join('\n');
  const subtitle = texts.length > 1 ? "details.filter(Boolean).join(' · ')" : texts[0];

  const setUp = lines(
    translates && 'const { t } = useTranslation();',
    formats && 'const format = useFormat();',
    texts.length > 1 && `const details = [${texts.join(', ')}];`,
  );
  const props = lines(
    subtitle && `subtitle={${subtitle}}`,
    amount && `value={${shown(amount, feature)}}`,
    `testID="${one.kebab}-row"`,
  );

  return `
import type { Shown } from 'keelson/data';
${hooks.length > 0 ? `import { ${hooks.join(', ')} } from 'keelson/i18n';` : ''}

import { ItemRow } from '@/components/resource/ItemRow';

${amount ? "import { CURRENCY } from '../currency';" : ''}
import { ${many.camel}Feature } from '../feature';
import type { ${code.item} } from '../schemas/${one.camel}';

export function ${code.row}({ item }: { item: Shown<${code.item}> }) {
  ${setUp}
  return <ItemRow feature={${many.camel}Feature} item={item} ${props} />;
}`;
}
