import { useDirection } from 'keelson/i18n';
import { use } from 'react';
import { Text as NativeText } from 'react-native';

import { InsideText } from './InsideText';
import { useStyles } from './Text.styles';
import type { TextProps } from './Text.types';

const DEFAULTS = { variant: 'body', tone: 'primary', align: 'start' } as const;

export function Text({ variant, tone, weight, align, level, style, ...rest }: TextProps) {
  const defaults = use(InsideText) ? undefined : DEFAULTS;
  const styles = useStyles({
    variant: variant ?? defaults?.variant,
    tone: tone ?? defaults?.tone,
    align: align ?? defaults?.align,
    weight,
    direction: useDirection(),
  });

  return (
    <InsideText value>
      <NativeText
        role={level && 'heading'}
        aria-level={level}
        {...rest}
        style={[styles.text, styles.weight, style]}
      />
    </InsideText>
  );
}
