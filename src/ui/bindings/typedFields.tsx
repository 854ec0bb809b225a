import { useFormat, type Format, type ParseResult } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { useState } from 'react';
import type { TextInputInstance } from 'react-native';

import { Input } from '../Input';
import { Text } from '../Text';
import type { MoneyInputProps, TypedInputProps } from './SchemaForm.types';
import { useBoundField, type Bound } from './useBoundField';

interface Notation<Value> {
  read: (format: Format, text: string) => ParseResult<Value>;
  write: (format: Format, value: Value) => string;
  /** What the field holds for text that can't be read: something that its schema refuses. */
  unreadable: (text: string) => Value;
}

interface Typed<Value> {
  text: string;
  value: Value | undefined;
  format: Format;
  problem?: string;
}

/** An input whose field holds what the text means, while the text stays as it was typed. */
function TypedField<Value>({
  binding,
  name,
  notation,
  ...props
}: Bound<TypedInputProps> & { notation: Notation<Value> }) {
  const format = useFormat();
  const field = useBoundField<Value, TextInputInstance>(binding, name, props.ref);
  const [lastTyped, setLastTyped] = useState<Typed<Value>>();

  function handleChange(text: string) {
    const result = notation.read(format, text);
    const typed: Typed<Value> = { text, format, value: result.ok ? result.value : undefined };
    if (!result.ok && result.reason !== 'empty') {
      typed.value = notation.unreadable(text);
      typed.problem = result.message;
    }
    setLastTyped(typed);
    field.change(typed.value);
    props.onChangeText?.(text);
  }

  // A value set by code is written afresh. So is one typed in another language, where the same
  // text might read as another number.
  const holdsTyped = lastTyped && Object.is(lastTyped.value, field.value);
  const typed = holdsTyped && (lastTyped.format === format || lastTyped.problem) ? lastTyped : null;
  const text =
    typed?.text ?? (field.value === undefined ? '' : notation.write(format, field.value));

  function problem() {
    if (!typed?.problem) return undefined;
    const result = notation.read(format, typed.text);
    return result.ok ? typed.problem : result.message;
  }

  return (
    <Input
      autoComplete="off"
      autoCorrect={false}
      {...props}
      {...field.control}
      error={field.control.error && (problem() ?? field.control.error)}
      value={text}
      onChangeText={handleChange}
      onBlur={(event) => {
        field.blur();
        props.onBlur?.(event);
      }}
    />
  );
}

const useStyles = DynamicStyleSheet.create(({ metrics }) => ({
  currency: { marginHorizontal: metrics.spacing.md },
}));

export function MoneyField({ currency, ...props }: Bound<MoneyInputProps>) {
  const styles = useStyles();
  const code = currency && (
    <Text variant="label" tone="secondary" style={styles.currency}>
      {currency}
    </Text>
  );
  const money: Notation<number> = {
    read: (format, text) => format.parseMoney(text, currency),
    write: (format, cents) => (Number.isNaN(cents) ? '' : format.moneyInput(cents, currency)),
    unreadable: () => NaN,
  };
  return <TypedField inputMode="decimal" trailing={code} {...props} notation={money} />;
}

const EVERY_DIGIT = { useGrouping: false, maximumFractionDigits: 20 };

const number: Notation<number> = {
  read: (format, text) => format.parseNumber(text),
  write: (format, value) => (Number.isNaN(value) ? '' : format.number(value, EVERY_DIGIT)),
  unreadable: () => NaN,
};

export function NumberField(props: Bound<TypedInputProps>) {
  return <TypedField inputMode="decimal" {...props} notation={number} />;
}

const date: Notation<string> = {
  read: (format, text) => format.parseDate(text),
  write(format, day) {
    const result = format.parseDate(day);
    return result.ok && result.value === day ? format.dateInput(day) : day;
  },
  unreadable: (text) => text,
};

/** Its last day and its month can't be mistaken for each other, so it shows the order. */
const SAMPLE_DAY = '2030-12-31';

export function DateField(props: Bound<TypedInputProps>) {
  const format = useFormat();
  return <TypedField placeholder={format.dateInput(SAMPLE_DAY)} {...props} notation={date} />;
}
