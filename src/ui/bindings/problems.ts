import type { StandardSchemaV1, StandardSchemaV1Issue } from '@tanstack/react-form';

/** Messages by field name. The form as a whole has the empty name. */
export type Problems = Record<string, string>;

/** TanStack writes `lines[0].name` where schemas and servers write `lines.0.name`. */
const fieldName = (dotted: string) => dotted.replace(/\.(\d+)(?=\.|$)/g, '[$1]');

function nameOf({ path = [] }: StandardSchemaV1Issue) {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return fieldName(keys.join('.'));
}

type Outcome<Output> = Awaited<
  ReturnType<StandardSchemaV1<unknown, Output>['~standard']['validate']>
>;

export function runSchema<Output>(
  schema: StandardSchemaV1<unknown, Output>,
  values: unknown,
): Outcome<Output> {
  const result = schema['~standard'].validate(values);
  if (result instanceof Promise) {
    throw new Error(
      'useSchemaForm needs a synchronous schema. Make slow checks in onSubmit, and throw an error with `fields`.',
    );
  }
  return result;
}

/** The first message for each field. */
export function problemsInIssues(issues: readonly StandardSchemaV1Issue[]): Problems {
  const problems: Problems = {};
  for (const issue of issues) problems[nameOf(issue)] ??= issue.message;
  return problems;
}

/** The messages in a thrown error's `fields`, if it has any. */
export function problemsInError(error: unknown): Problems {
  const { fields } = Object(error) as { fields?: unknown };
  if (typeof fields !== 'object' || fields === null) return {};
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([, message]) => typeof message === 'string' && message !== '')
      .map(([name, message]) => [fieldName(name), message]),
  );
}
