import type { Breakpoint } from '../appearance/Theme.types';
import type { NativeStyle, Properties, Property, ValueOf } from './Style.types';

type VariantValue = string | number | boolean;

export interface Block extends Properties {
  readonly variants?: { readonly [prop: string]: Table };
  readonly compoundVariants?: readonly Compound[];
  readonly [spread: `variants:${string}`]: unknown;
}

export interface Table {
  readonly [value: string]: Block;
}

interface Compound {
  readonly styles: Block;
  readonly [prop: string]: VariantValue | readonly VariantValue[] | Block | undefined;
}

export type Sheet = Record<string, Block | ((...args: never[]) => Block)>;

/* Variants are collected as a union of [prop, value] pairs. */

type Pair = [prop: string, value: unknown];
type Values<T> = T[keyof T];

type ValueFor<Key> = Key extends 'true' | 'false'
  ? boolean
  : Key extends `${infer Numeric extends number}`
    ? Numeric | Key
    : Key;

export type VariantsInTable<Prop, T> = [Prop, ValueFor<keyof T>] | VariantsIn<Values<T>>;

/** How a spread helper tells the sheet's type of the variants inside it. Not there at run time. */
export type Spread<Pairs> = {
  readonly [P in Extract<Pairs, Pair> as `variants:${P[0]}=${P[1] & VariantValue}`]: P;
};

// The wide `Block` would recurse for ever, and names no variant.
export type VariantsIn<B> = B extends unknown
  ? keyof Block extends keyof B
    ? never
    : Values<{ [Key in keyof B]-?: VariantsAt<Key, NonNullable<B[Key]>> }>
  : never;

type VariantsAt<Key, Value> = Key extends 'variants'
  ? Values<{ [Prop in keyof Value]: VariantsInTable<Prop, Value[Prop]> }>
  : Key extends `variants:${string}`
    ? Value
    : Key extends 'compoundVariants'
      ? Value extends readonly { styles: infer Styles }[]
        ? VariantsIn<Styles>
        : never
      : never;

type BlockOf<Entry> = Entry extends (...args: never[]) => infer B ? B : Entry;
type PropsFrom<Pairs extends Pair> = { [Prop in Pairs[0]]?: Extract<Pairs, [Prop, unknown]>[1] };
type VariantProps<S> = PropsFrom<Extract<VariantsIn<BlockOf<Values<S>>>, Pair>>;

/* An inferred type is not checked for excess keys, so these turn each unknown key into `never`. */

type NamesBreakpoint<Value> = [Extract<keyof Value, Breakpoint>] extends [never] ? false : true;

// Any object passes for one whose breakpoints are all left out, so these are checked again.
type OtherObjects<Value> = Value extends object
  ? NamesBreakpoint<Value> extends true
    ? never
    : Value
  : never;

type CheckedValue<P, Value> =
  NamesBreakpoint<Value> extends false
    ? [OtherObjects<Value>] extends [ValueOf<P>]
      ? unknown
      : never
    : { [Key in Exclude<keyof Value, Breakpoint>]: never };

type CheckedCompound<C, Props> = {
  [Key in keyof C]: Key extends 'styles'
    ? CheckedBlock<C[Key], Props>
    : unknown extends Props
      ? unknown
      : Key extends keyof Props
        ? Props[Key] | readonly Props[Key][] | 'default'
        : never;
};

type CheckedCompounds<List, Props> = { [Index in keyof List]: CheckedCompound<List[Index], Props> };

export type CheckedTable<T, Props = unknown> = { [Key in keyof T]: CheckedBlock<T[Key], Props> };

type CheckedTables<Tables, Props> = { [Prop in keyof Tables]: CheckedTable<Tables[Prop], Props> };

export type CheckedBlock<B, Props = unknown> = {
  [Key in keyof B]: Key extends Property
    ? CheckedValue<Key, B[Key]>
    : Key extends 'variants'
      ? CheckedTables<B[Key], Props>
      : Key extends 'compoundVariants'
        ? CheckedCompounds<B[Key], Props>
        : Key extends `variants:${string}`
          ? unknown
          : never;
};

// Not a second call signature: that would stop the literals in the function from being inferred.
type CheckedResult<B, Props> = [B] extends [CheckedBlock<B, Props>]
  ? unknown
  : { 'returns an unknown property, breakpoint or variant': never };

export type CheckedSheet<S> = {
  [Name in keyof S]: S[Name] extends (...args: never[]) => infer B
    ? CheckedResult<B, VariantProps<S>>
    : CheckedBlock<S[Name], VariantProps<S>>;
};

/* What the hook returns. */

type Narrowed<Value, Native> = Value extends Native
  ? Value
  : Value extends { [Name in Breakpoint]?: infer Inner }
    ? Inner extends Native
      ? Inner
      : Native
    : Native;

// `overflow` is the one property on which views and images disagree.
type Resolved<B> = {
  readonly [P in keyof B & keyof NativeStyle]: Narrowed<B[P], NativeStyle[P]> & NativeStyle[P];
} & Omit<NativeStyle, keyof B | 'overflow'>;

type Styles<S> = {
  readonly [Name in keyof S]: S[Name] extends (...args: infer Args) => infer B
    ? (...args: Args) => Resolved<B>
    : Resolved<S[Name]>;
};

export type UseStyles<S> = (variants?: VariantProps<S>) => Styles<S>;

/** The variant props of a sheet's hook: `StyleVariants<typeof useStyles>`. */
export type StyleVariants<Hook> = Hook extends (variants?: infer Props) => unknown ? Props : never;
