import { AnimatedView, Button, Card, Chip, IconButton, Text, useAnimatedPress } from 'keelson/ui';
import ArrowRight from 'lucide-react-native/icons/arrow-right';
import Heart from 'lucide-react-native/icons/heart';
import Tag from 'lucide-react-native/icons/tag';
import { useState } from 'react';
import { Pressable } from 'react-native';

import { Row } from '../components/Row';
import { Specimen } from '../components/Specimen';
import { useT } from '../locales';
import { SIZES } from '../scales';
import { usePressNotice } from '../usePressNotice';

const VARIANTS = ['primary', 'secondary', 'ghost', 'danger'] as const;

export function ActionsSection() {
  const t = useT();
  const notice = usePressNotice();
  const [isRemoved, setRemoved] = useState(false);
  const press = useAnimatedPress();
  const named = (label: string) => ({ label, onPress: notice(label) });
  const favourite = (name: string) => ({ icon: Heart, ...named(t('actions.favourite', { name })) });

  return (
    <>
      <Specimen name="Button">
        <Row>
          {VARIANTS.map((variant) => (
            <Button key={variant} variant={variant} {...named(t(`variant.${variant}`))} />
          ))}
        </Row>
        <Row>
          {SIZES.map((size) => (
            <Button key={size} variant="secondary" size={size} {...named(t(`size.${size}`))} />
          ))}
        </Row>
        <Row>
          <Button icon={ArrowRight} iconPosition="end" {...named(t('actions.next'))} />
          <Button loading {...named(t('state.loading'))} />
          <Button disabled {...named(t('state.disabled'))} />
        </Row>
      </Specimen>
      <Specimen name="IconButton">
        <Row>
          {VARIANTS.map((variant) => (
            <IconButton key={variant} variant={variant} {...favourite(t(`variant.${variant}`))} />
          ))}
        </Row>
        <Row>
          {SIZES.map((size) => (
            <IconButton
              key={size}
              variant="secondary"
              size={size}
              {...favourite(t(`size.${size}`))}
            />
          ))}
          <IconButton variant="secondary" loading {...favourite(t('state.loading'))} />
          <IconButton variant="secondary" disabled {...favourite(t('state.disabled'))} />
        </Row>
      </Specimen>
      <Specimen name="Chip">
        <Row>
          {SIZES.map((size) => (
            <Chip key={size} size={size} icon={Tag} label={t(`size.${size}`)} />
          ))}
        </Row>
        <Row>
          <Chip defaultSelected label={t('actions.toggle')} />
          {isRemoved ? (
            <Chip label={t('actions.restore')} onPress={() => setRemoved(false)} />
          ) : (
            <Chip label={t('actions.removable')} onRemove={() => setRemoved(true)} />
          )}
          <Chip disabled {...named(t('state.disabled'))} />
        </Row>
      </Specimen>
      <Specimen name="useAnimatedPress">
        <Pressable role="button" onPressIn={press.onPressIn} onPressOut={press.onPressOut}>
          <AnimatedView style={press.style}>
            <Card variant="filled">
              <Text align="center">{t('actions.hold')}</Text>
            </Card>
          </AnimatedView>
        </Pressable>
      </Specimen>
    </>
  );
}
