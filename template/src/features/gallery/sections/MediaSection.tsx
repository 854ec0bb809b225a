import { DynamicStyleSheet } from 'keelson/style';
import { Image, ProgressBar, StatusBadge } from 'keelson/ui';
import { View } from 'react-native';

import { Specimen } from '../components/Specimen';
import { useT } from './locales';

const PICTURE: number = require('../../../../assets/icon.png');

const TONES = ['neutral', 'brand', 'info', 'success', 'warning', 'error'] as const;

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  row: { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center', gap: spacing.sm },
  image: { width: 3 * spacing.xxl },
}));

export function MediaSection() {
  const t = useT();
  const styles = useStyles();

  return (
    <>
      <Specimen name="Image">
        <View style={styles.row}>
          <Image source={PICTURE} alt={t('media.cover')} aspectRatio={4 / 3} style={styles.image} />
          <Image
            source={PICTURE}
            alt={t('media.contain')}
            aspectRatio={4 / 3}
            fit="contain"
            radius="none"
            style={styles.image}
          />
          <Image source={PICTURE} alt={t('media.round')} radius="full" style={styles.image} />
          <Image source={null} alt={t('media.missing')} style={styles.image} />
        </View>
      </Specimen>
      <Specimen name="ProgressBar">
        <ProgressBar label={t('media.uploading')} value={0.4} />
        <ProgressBar label={t('media.backup')} value={1} tone="success" size="sm" />
        <ProgressBar label={t('media.storage')} value={46} max={50} tone="warning" size="lg" />
        <ProgressBar label={t('media.preparing')} />
      </Specimen>
      <Specimen name="StatusBadge">
        <View style={styles.row}>
          {TONES.map((tone) => (
            <StatusBadge key={tone} tone={tone} label={t(`media.${tone}`)} />
          ))}
        </View>
        <StatusBadge size="sm" tone="success" label={t('media.success')} />
        <StatusBadge size="lg" tone="success" label={t('media.success')} />
      </Specimen>
    </>
  );
}
