export interface FieldType {
  /** The SQL type, the same in SQLite and PostgreSQL. */
  column: string;
  /** The form's control, with any props beyond its name and label. */
  control: string;
  /** What a new form starts with, as source. */
  blank: string;
  /** What an optional field holds when it is left out, as source. */
  empty: string;
  /** `message` gives the locale key of an error, as source. */
  schema(message: (error: ErrorName) => string, isOptional: boolean): string;
  /** For the generated tests: two values that it takes, and one that it refuses. */
  samples: [first: unknown, second: unknown, refused: unknown];
}

export const ERRORS = {
  required: 'Fill this in.',
  tooLong: 'Use 200 characters or fewer.',
  textTooLong: 'Use 5,000 characters or fewer.',
  amount: 'Enter an amount, such as 12.50.',
  negative: "An amount can't be below zero.",
  number: 'Enter a number.',
  date: 'Enter a date.',
  yesOrNo: 'Choose yes or no.',
};
type ErrorName = keyof typeof ERRORS;

function words(control: string, maxLength: number, tooLong: ErrorName): FieldType {
  return {
    column: 'text',
    control,
    blank: "''",
    empty: "''",
    schema(message, isOptional) {
      const filled = isOptional ? '' : `.min(1, ${message('required')})`;
      return `z.string(${message('required')}).trim()${filled}.max(${maxLength}, ${message(tooLong)})`;
    },
    samples: ['Sample text', 'Other words', 12],
  };
}

export const FIELD_TYPES = {
  string: words('Input', 200, 'tooLong'),
  text: words('TextArea', 5000, 'textTooLong'),
  money: {
    column: 'bigint',
    control: 'MoneyInput currency={CURRENCY}',
    blank: 'undefined',
    empty: 'null',
    schema: (message) => `z.int(${message('amount')}).min(0, ${message('negative')})`,
    samples: [1250, 0, 12.5],
  },
  number: {
    column: 'double precision',
    control: 'NumberInput',
    blank: 'undefined',
    empty: 'null',
    schema: (message) => `z.number(${message('number')})`,
    samples: [2.5, -3, 'many'],
  },
  date: {
    column: 'text',
    control: 'DateInput',
    blank: "''",
    empty: 'null',
    schema: (message) => `z.iso.date(${message('date')})`,
    samples: ['2030-01-31', '2030-12-01', '2030-02-30'],
  },
  boolean: {
    column: 'boolean',
    control: 'Checkbox',
    blank: 'false',
    empty: 'false',
    schema: (message) => `z.boolean(${message('yesOrNo')})`,
    samples: [true, false, 'maybe'],
  },
} satisfies Record<string, FieldType>;
