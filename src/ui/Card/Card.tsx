import type { ReactNode } from 'react';

import { MaybeTarget } from '../press/MaybeTarget';
import type { PressProps } from '../press/Target.types';
import type { Size } from '../theme/scales';
import { useStyles } from './Card.styles';

export interface CardProps extends PressProps {
  /** Defaults to `outlined`. */
  variant?: 'outlined' | 'elevated' | 'filled';
  /** Space around and between its children. Defaults to `md`; use `none` for rows. */
  padding?: 'none' | Size;
  /** The accessible name of a card that can be pressed. Defaults to the text inside it. */
  label?: string;
  children?: ReactNode;
}

export function Card({ variant = 'outlined', padding = 'md', label, style, ...rest }: CardProps) {
  const styles = useStyles({ variant, padding });
  return (
    <MaybeTarget
      aria-label={label}
      {...rest}
      style={[styles.card, style]}
      hoveredStyle={styles.hovered}
      pressedStyle={styles.pressed}
    />
  );
}
