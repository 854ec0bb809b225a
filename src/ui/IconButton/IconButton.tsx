import { DynamicStyleSheet } from 'keelson/style';

import type { ButtonVariant } from '../Button/Button.types';
import { BUTTON_INK, useButtonLook } from '../Button/buttonLook';
import { Icon, type IconSource } from '../Icon';
import { Spinner } from '../Loading/Spinner';
import { FaceTarget } from '../press/FaceTarget';
import type { PressProps } from '../press/Target.types';
import { CONTROL_HEIGHT, TOUCH_TARGET, type Size } from '../theme/scales';

export interface IconButtonProps extends PressProps {
  icon: IconSource;
  /** The accessible name: what pressing it does. */
  label: string;
  /** Emphasis. Defaults to `ghost`. */
  variant?: ButtonVariant;
  /** Defaults to `md`. */
  size?: Size;
  /** Shows a spinner and ignores presses. */
  loading?: boolean;
}

const useStyles = DynamicStyleSheet.create(({ metrics: { borderRadius } }) => ({
  target: {
    alignItems: 'center',
    width: TOUCH_TARGET,
    variants: { size: { sm: {}, md: {}, lg: { width: CONTROL_HEIGHT.lg } } },
  },
  face: {
    variants: {
      size: {
        sm: { width: CONTROL_HEIGHT.sm, height: CONTROL_HEIGHT.sm, borderRadius: borderRadius.sm },
        md: { width: CONTROL_HEIGHT.md, height: CONTROL_HEIGHT.md, borderRadius: borderRadius.md },
        lg: { width: CONTROL_HEIGHT.lg, height: CONTROL_HEIGHT.lg, borderRadius: borderRadius.md },
      },
    },
  },
}));

export function IconButton({
  icon,
  label,
  variant = 'ghost',
  size = 'md',
  loading,
  style,
  ...rest
}: IconButtonProps) {
  const styles = useStyles({ size });
  const look = useButtonLook({ variant });
  const ink = variant === 'ghost' ? 'secondary' : BUTTON_INK[variant];

  return (
    <FaceTarget
      {...rest}
      aria-label={label}
      aria-busy={loading || undefined}
      style={[styles.target, style]}
      faceStyle={[styles.face, look.face]}
      hoveredStyle={look.hovered}
      pressedStyle={look.pressed}
    >
      {loading ? <Spinner tone={ink} /> : <Icon icon={icon} size={size} tone={ink} />}
    </FaceTarget>
  );
}
