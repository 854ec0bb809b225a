import { Skeleton } from 'keelson/ui';
import { View } from 'react-native';

import { useStyles } from './Admin.styles';

export function LoadingRows({ label }: { label: string }) {
  const styles = useStyles();
  return (
    <View role="progressbar" aria-label={label} accessible>
      {[1, 2, 3].map((row) => (
        <View key={row} style={styles.row}>
          <Skeleton variant="circle" />
          <View style={styles.placeholder}>
            <Skeleton width="35%" />
            <Skeleton width="60%" />
          </View>
        </View>
      ))}
    </View>
  );
}
