import type {
  DeepKeysOfType,
  DeepValue,
  FormValidateFn,
  ReactFormExtendedApi,
  StandardSchemaV1,
} from '@tanstack/react-form';
import type { ReactNode } from 'react';

import type { ButtonProps } from '../Button';
import type { CheckboxProps } from '../Checkbox';
import type { CodeInputProps } from '../CodeInput';
import type { FieldText } from '../FormField/FormField.types';
import type { InputProps } from '../Input';
import type { RadioGroupProps } from '../RadioGroup';
import type { SegmentedControlProps } from '../SegmentedControl';
import type { SelectProps } from '../Select';
import type { SliderProps } from '../Slider';
import type { SwitchProps } from '../Switch';
import type { TextAreaProps } from '../TextArea';
import type { BoxProps } from '../theme/BoxProps';

type DraftValue<Value> = [Value] extends [boolean]
  ? boolean
  : [Value] extends [object]
    ? Draft<Value>
    : string extends Value
      ? Value
      : Value | undefined;

/** A schema's input while it is being filled in: a number or a choice may still be missing. */
export type Draft<Input> = { [Key in keyof Input]: DraftValue<Input[Key]> };

export interface SchemaFormOptions<Input, Output> {
  /** A synchronous Zod schema, or any other Standard Schema. Its messages may be locale keys. */
  schema: StandardSchemaV1<Input, Output>;
  defaultValues: NoInfer<Draft<Input>>;
  /** Receives the schema's output. What it throws is shown in the form. */
  onSubmit: (values: Output) => unknown;
  /** Words for a thrown error that names no field. By default the message is a general one. */
  errorMessage?: (error: unknown) => string;
}

/** A control's props, less those that the form supplies. */
export type Unbound<Props> = Omit<
  Props,
  'checked' | 'defaultChecked' | 'defaultValue' | 'error' | 'value'
>;

export type TypedInputProps = Unbound<InputProps>;
export interface MoneyInputProps extends TypedInputProps {
  /** The ISO 4217 code, which is shown and sets the number of decimals. The default is two. */
  currency?: string;
}
export type SegmentedFieldProps<Value extends string = string> = Unbound<
  SegmentedControlProps<Value>
> &
  Pick<FieldText, 'hint'>;

type NameOf<Values, Value> = DeepKeysOfType<Values, Value | null | undefined>;
type Field<Values, Value, Props> = (
  props: Unbound<Props> & { name: NameOf<Values, Value> },
) => ReactNode;
type Choice<Values, Name> = Extract<DeepValue<Values, Name>, string>;

/** The kit's controls, each taking only the names of the fields whose type it can hold. */
export interface BoundControls<Values> {
  Input: Field<Values, string, InputProps>;
  TextArea: Field<Values, string, TextAreaProps>;
  CodeInput: Field<Values, string, CodeInputProps>;
  /** Holds whole cents. */
  MoneyInput: Field<Values, number, MoneyInputProps>;
  NumberInput: Field<Values, number, TypedInputProps>;
  /** Holds a day as `2026-03-01`. Check it with `z.iso.date()`. */
  DateInput: Field<Values, string, TypedInputProps>;
  Checkbox: Field<Values, boolean, CheckboxProps>;
  Switch: Field<Values, boolean, SwitchProps>;
  Slider: Field<Values, number, SliderProps>;
  RadioGroup: <Name extends NameOf<Values, string>>(
    props: { name: Name } & Unbound<RadioGroupProps<Choice<Values, NoInfer<Name>>>>,
  ) => ReactNode;
  Select: <Name extends NameOf<Values, string>>(
    props: { name: Name } & Unbound<SelectProps<Choice<Values, NoInfer<Name>>>>,
  ) => ReactNode;
  SegmentedControl: <Name extends NameOf<Values, string>>(
    props: { name: Name } & SegmentedFieldProps<Choice<Values, NoInfer<Name>>>,
  ) => ReactNode;
  /** Submits the `Form` around it, and is busy until `onSubmit` settles. */
  SubmitButton: (props: Omit<ButtonProps, 'submit'>) => ReactNode;
  /** Shows whatever went wrong that no field can show. */
  ErrorAlert: (props: BoxProps) => ReactNode;
}

type None = undefined;

/** TanStack's form, with the kit's controls on it. */
export type SchemaForm<Values> = ReactFormExtendedApi<
  Values,
  None,
  None,
  None,
  None,
  None,
  None,
  None,
  FormValidateFn<Values>,
  None,
  None,
  unknown
> &
  BoundControls<Values> & {
    /** For the `onSubmit` of a `Form` or a `Dialog`. It never rejects: the form shows the error. */
    submit: () => Promise<void>;
  };
