import X from 'lucide-react-native/icons/x';
import { useId } from 'react';
import { View } from 'react-native';

import { Form } from '../Form';
import { IconButton } from '../IconButton';
import { AboveKeyboard } from '../keyboard/AboveKeyboard';
import { useT } from '../locales';
import { Overlay } from '../overlay/Overlay';
import { Scroller } from '../scroll/Scroller';
import { Text } from '../Text';
import { part } from '../web/part';
import { useStyles } from './Dialog.styles';
import type { DialogContent, DialogProps } from './Dialog.types';

type DialogPanelProps = Omit<DialogProps, 'open' | 'defaultOpen' | 'onOpenChange' | 'trigger'> & {
  close: () => void;
};

export function DialogPanel({
  title,
  description,
  role = 'dialog',
  size = 'md',
  actions,
  onSubmit,
  children,
  close,
  style,
  ...rest
}: DialogPanelProps) {
  const t = useT();
  const closable = role === 'dialog';
  const styles = useStyles({ size, closable });
  const descriptionId = useId();
  const render = (content: DialogContent) =>
    typeof content === 'function' ? content({ close }) : content;

  const body = (
    <>
      {render(children)}
      {actions ? <View style={styles.actions}>{render(actions)}</View> : null}
    </>
  );

  return (
    <Overlay
      role={role}
      label={title}
      describedBy={description ? descriptionId : undefined}
      onRequestClose={close}
      onPressOutside={closable ? close : undefined}
    >
      <AboveKeyboard>
        <View style={styles.window}>
          <View {...rest} {...part('rise')} style={[styles.panel, style]}>
            {/* All of it scrolls: with large text, a fixed title and buttons would leave no room. */}
            <Scroller
              alwaysBounceVertical={false}
              style={styles.scroller}
              contentContainerStyle={styles.content}
            >
              <View style={styles.words}>
                <Text variant="subheading" level={2} style={styles.title}>
                  {title}
                </Text>
                {description ? (
                  <Text id={descriptionId} tone="secondary">
                    {description}
                  </Text>
                ) : null}
              </View>
              {onSubmit ? <Form onSubmit={onSubmit}>{body}</Form> : body}
              {closable && (
                <IconButton
                  size="sm"
                  icon={X}
                  label={t('close')}
                  onPress={close}
                  style={styles.close}
                />
              )}
            </Scroller>
          </View>
        </View>
      </AboveKeyboard>
    </Overlay>
  );
}
