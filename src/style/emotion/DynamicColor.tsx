import { createContext, use, useMemo, type ReactNode } from 'react';

import { useAppearance, useFacts } from '../appearance/hooks';
import { ScopeContext } from '../appearance/scope';
import { chooseColor } from '../colors/chooseColor';
import type { CheckedChoices, ColorInput } from '../colors/Color.types';
import { toLiteral } from '../colors/resolveColor';
import type { Facts, Pins, Reader } from '../facts/Facts.types';
import { read, withReader } from '../facts/read';

const FactsContext = createContext<Partial<Facts> | null>(null);

/** Renders the styled components that use `DynamicColor` when the appearance changes. */
export function DynamicColorProvider({ children }: { children?: ReactNode }) {
  const colorScheme = useAppearance((appearance) => appearance.colorScheme);
  const contrast = useAppearance((appearance) => appearance.contrast);
  const theme = useFacts(() => read('theme'));
  const config = useFacts(() => read('config'));
  const facts = useMemo(
    () => ({ colorScheme, contrast, theme, config }),
    [colorScheme, contrast, theme, config],
  );
  return <FactsContext value={facts}>{children}</FactsContext>;
}

// Emotion calls interpolations while it renders, and may skip some: `use` allows that, hooks don't.
function useReader(): Reader {
  'use no memo';
  const facts = use(FactsContext);
  if (!facts) {
    throw new Error(
      'DynamicColor from keelson/style/emotion needs <DynamicColorProvider> around the app.',
    );
  }
  const { pins } = use(ScopeContext);
  return (name) => pins[name as keyof Pins] ?? facts[name];
}

/** A colour for an `@emotion/native` template: a theme path, `{ light, dark }` or a function of props. */
export function DynamicColor<Props extends object>(
  choose: (props: Props) => ColorInput,
): (props: Props) => string;
export function DynamicColor<const Input extends ColorInput>(
  input: Input & NoInfer<CheckedChoices<Input>>,
): () => string;
export function DynamicColor(input: unknown) {
  return function useColor(props: object): string {
    'use no memo';
    const reader = useReader();
    const chosen: unknown = typeof input === 'function' ? input(props) : input;
    // A template is text, and Emotion's parser takes only literals in shorthands such as `border`.
    return toLiteral(withReader(reader, () => chooseColor(chosen)));
  };
}
