import { CommandError } from '../process/CommandError.ts';

/** Gives a function that parses one setting and reports a bad one. A blank one counts as unset. */
export function settingReader(
  environment: Record<string, string | undefined>,
  report: (problem: string) => void,
) {
  return function read<Value>(name: string, parser: (text: string) => Value): Value | undefined {
    const text = environment[name]?.trim();
    try {
      return text ? parser(text) : undefined;
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      report(`${name} ${error.message}`);
      return undefined;
    }
  };
}
