import { Avatar, Badge, Icon, Text } from 'keelson/ui';
import ArrowRight from 'lucide-react-native/icons/arrow-right';
import Package from 'lucide-react-native/icons/package';
import Tag from 'lucide-react-native/icons/tag';

import { Row } from '../components/Row';
import { Specimen } from '../components/Specimen';
import { useT } from '../locales';
import { SIZES, TONES } from '../scales';

const VARIANTS = ['display', 'title', 'heading', 'subheading', 'body', 'label', 'caption'] as const;
const INKS = ['brand', 'success', 'warning', 'error', 'info'] as const;
const ICON_SIZES = ['xs', 'sm', 'md', 'lg', 'xl'] as const;

export function TypeSection() {
  const t = useT();
  return (
    <>
      <Specimen name="Text">
        {VARIANTS.map((variant) => (
          <Text key={variant} variant={variant}>
            {t(`text.${variant}`)}
          </Text>
        ))}
        <Row>
          <Text tone="secondary">{t('variant.secondary')}</Text>
          <Text tone="muted">{t('text.muted')}</Text>
          {INKS.map((tone) => (
            <Text key={tone} tone={tone}>
              {t(`tone.${tone}`)}
            </Text>
          ))}
        </Row>
      </Specimen>
      <Specimen name="Icon">
        <Row>
          {ICON_SIZES.map((size) => (
            <Icon key={size} icon={Package} size={size} />
          ))}
          {INKS.map((tone) => (
            <Icon key={tone} icon={Tag} tone={tone} label={t(`tone.${tone}`)} />
          ))}
        </Row>
        <Row>
          <Icon icon={ArrowRight} />
          <Text tone="secondary">{t('text.mirrors')}</Text>
        </Row>
      </Specimen>
      <Specimen name="Badge">
        <Row>
          {TONES.map((tone) => (
            <Badge key={tone} tone={tone} label={t(`tone.${tone}`)} />
          ))}
        </Row>
        <Row>
          {SIZES.map((size) => (
            <Badge key={size} size={size} icon={Tag} label={t(`size.${size}`)} />
          ))}
        </Row>
      </Specimen>
      <Specimen name="Avatar">
        <Row>
          {SIZES.map((size) => (
            <Avatar key={size} size={size} name={t('text.person')} />
          ))}
          <Avatar name="" />
        </Row>
      </Specimen>
    </>
  );
}
