import { DynamicStyleSheet } from 'keelson/style';

import { Input, type InputProps } from '../Input';

export interface TextAreaProps extends Omit<
  InputProps,
  'icon' | 'multiline' | 'numberOfLines' | 'rows' | 'secureTextEntry' | 'size' | 'trailing'
> {
  /** How much room it starts with: two, three or six lines. It grows with its text. */
  size?: 'sm' | 'md' | 'lg';
}

const useStyles = DynamicStyleSheet.create(({ fonts, metrics }) => {
  const lineHeight = Math.round(fonts.size.md * 1.5);
  const lines = (count: number) => ({ minHeight: count * lineHeight + 2 * metrics.spacingV.md });
  return {
    input: { lineHeight, variants: { size: { sm: lines(2), md: lines(3), lg: lines(6) } } },
  };
});

export function TextArea({ size = 'md', inputStyle, ...rest }: TextAreaProps) {
  const styles = useStyles({ size });
  return <Input {...rest} multiline inputStyle={[styles.input, inputStyle]} />;
}
