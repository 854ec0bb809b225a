import { DynamicStyleSheet } from 'keelson/style';
import User from 'lucide-react-native/icons/user';
import { useState } from 'react';
import { View } from 'react-native';

import { Icon } from '../Icon';
import { Text } from '../Text';
import type { BoxProps } from '../theme/BoxProps';
import { BORDER_WIDTH, type Size } from '../theme/scales';
import { initials } from './initials';
import { Photo } from './Photo';

export interface AvatarProps extends BoxProps {
  /** The accessible name. Its initials show until there is a picture. */
  name: string;
  /** The picture's address. */
  source?: string | { uri: string } | null;
  /** 32, 40 or 64 points. Defaults to `md`. */
  size?: Size;
}

const INITIALS_VARIANT = { sm: 'caption', md: 'label', lg: 'heading' } as const;
const circle = (side: number) => ({ width: side, height: side });

const useStyles = DynamicStyleSheet.create(({ colors, metrics }) => ({
  avatar: {
    alignItems: 'center',
    justifyContent: 'center',
    overflow: 'hidden',
    borderRadius: metrics.borderRadius.full,
    borderWidth: BORDER_WIDTH,
    borderColor: colors.border.subtle,
    backgroundColor: colors.brand.subtle,
    variants: { size: { sm: circle(32), md: circle(40), lg: circle(64) } },
  },
}));

export function Avatar({ name, source, size = 'md', style, ...rest }: AvatarProps) {
  const styles = useStyles({ size });
  const [brokenUri, setBrokenUri] = useState<string>();
  const uri = typeof source === 'string' ? source : source?.uri;
  const letters = initials(name);

  return (
    <View
      accessible
      role="img"
      aria-label={name}
      aria-hidden={!name.trim()}
      {...rest}
      style={[styles.avatar, style]}
    >
      {letters ? (
        // Initials are a picture, and the circle doesn't grow with them.
        <Text
          variant={INITIALS_VARIANT[size]}
          weight="semibold"
          tone="brand"
          allowFontScaling={false}
        >
          {letters}
        </Text>
      ) : (
        <Icon icon={User} size={size} tone="brand" />
      )}
      {uri && uri !== brokenUri ? <Photo uri={uri} onError={() => setBrokenUri(uri)} /> : null}
    </View>
  );
}
