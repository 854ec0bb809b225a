import TriangleAlert from 'lucide-react-native/icons/triangle-alert';
import { View } from 'react-native';
import { DynamicStyleSheet } from 'keelson/style';

import { useAnnouncement } from '../accessibility/useAnnouncement';
import { EmptyState } from '../EmptyState';
import { useT } from '../locales';

const useStyles = DynamicStyleSheet.create(() => ({ root: { flexGrow: 1 } }));

/** Leaves the error's own message out: it is written for developers, and may hold private data. */
export function ErrorFallback({ retry }: { retry: () => void }) {
  const t = useT();
  const styles = useStyles();
  useAnnouncement(t('errorTitle'));

  return (
    <View role="alert" style={styles.root}>
      <EmptyState
        tone="error"
        icon={TriangleAlert}
        title={t('errorTitle')}
        message={t('errorMessage')}
        action={{ label: t('retry'), onPress: retry }}
      />
    </View>
  );
}
