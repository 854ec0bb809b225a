import { LanguageProvider } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import X from 'lucide-react-native/icons/x';
import { useWindowDimensions, View } from 'react-native';
import { GestureHandlerRootView } from 'react-native-gesture-handler';

import { IconButton } from '../IconButton';
import { useT } from '../locales';
import { OverlayScope } from '../overlay/OverlayScope';
import { Scroller } from '../scroll/Scroller';
import { Text } from '../Text';
import type { SheetSurfaceProps } from './Sheet.types';

interface SheetContentProps extends Omit<SheetSurfaceProps, 'open' | 'detents'> {
  /** Whether the sheet takes its height from this, and not this from the sheet. */
  fits: boolean;
}

/** Content taller than this share of the window scrolls. */
const MAX_SHARE = 0.85;

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing, spacingV } }) => ({
  frame: { variants: { fits: { true: { flexShrink: 1 }, false: { flexGrow: 1, height: 0 } } } },
  directed: { variants: { fits: { true: { flex: 0, flexShrink: 1 }, false: {} } } },
  content: { padding: spacing.xl, gap: spacingV.lg },
  header: { flexDirection: 'row', alignItems: 'center', gap: spacing.sm },
  words: { flex: 1, gap: spacingV.xs },
}));

/** What the system's sheet holds. It is a native root, which inherits neither gestures nor direction. */
export function SheetContent({
  title,
  description,
  children,
  close,
  fits,
  style,
  testID,
}: SheetContentProps) {
  const t = useT();
  const styles = useStyles({ fits });
  const maxHeight = useWindowDimensions().height * MAX_SHARE;

  return (
    <GestureHandlerRootView
      role="dialog"
      aria-modal
      aria-label={title}
      onAccessibilityEscape={close}
      testID={testID}
      style={[styles.frame, fits && { maxHeight }]}
    >
      <LanguageProvider style={styles.directed}>
        <OverlayScope>
          <Scroller
            nestedScrollEnabled
            alwaysBounceVertical={false}
            contentContainerStyle={[styles.content, style]}
          >
            <View style={styles.header}>
              <View style={styles.words}>
                <Text variant="subheading" level={2}>
                  {title}
                </Text>
                {description ? <Text tone="secondary">{description}</Text> : null}
              </View>
              <IconButton size="sm" icon={X} label={t('close')} onPress={close} />
            </View>
            {typeof children === 'function' ? children({ close }) : children}
          </Scroller>
        </OverlayScope>
      </LanguageProvider>
    </GestureHandlerRootView>
  );
}
