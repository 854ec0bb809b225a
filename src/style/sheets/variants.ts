import type { CheckedTable, Spread, Table, VariantsInTable } from './Sheet.types';
import { spreadKey } from './spreadKey';

interface NamedTable {
  prop: string;
  variants: Table;
}

type Entry = NamedTable | Table;

type CheckedEntry<E> = E extends NamedTable
  ? { prop: string; variants: CheckedTable<E['variants']> }
  : CheckedTable<E>;

type Checked<Input> = Input extends readonly unknown[]
  ? { [Index in keyof Input]: CheckedEntry<Input[Index]> }
  : CheckedEntry<Input>;

type VariantsInEntry<E> = E extends readonly (infer Item)[]
  ? VariantsInEntry<Item>
  : E extends NamedTable
    ? VariantsInTable<E['prop'], E['variants']>
    : VariantsInTable<'variant', E>;

/** Spreads into a style: a table for the prop `variant`, `{ prop, variants }`, or a list of those. */
export function variants<const Input extends Entry | readonly Entry[]>(
  input: Input & NoInfer<Checked<Input>>,
): NoInfer<Spread<VariantsInEntry<Input>>> {
  const spread: Record<string, unknown> = {};
  for (const entry of [input].flat() as Entry[]) {
    const { prop, variants: table } = entry;
    spread[spreadKey('variants')] =
      typeof prop === 'string' ? { [prop]: table } : { variant: entry };
  }
  return spread as never;
}
