import { Button, Card, Divider, ListItem, Text, type IconSource } from 'keelson/ui';
import { Children, Fragment, isValidElement, type ReactNode } from 'react';
import { View } from 'react-native';

import { useStyles } from './account.styles';
import { useT } from './messages';

/** A card of rows under a heading, or nothing when no row applies. */
export function Rows({ title, children }: { title?: string; children: ReactNode }) {
  const styles = useStyles();
  const rows = Children.toArray(children).filter(isValidElement);
  if (rows.length === 0) return null;
  return (
    <View style={styles.group}>
      {title && (
        <Text variant="subheading" level={2}>
          {title}
        </Text>
      )}
      <Card padding="none">
        {rows.map((row, index) => (
          <Fragment key={row.key}>
            {index > 0 && <Divider />}
            {row}
          </Fragment>
        ))}
      </Card>
    </View>
  );
}

interface RowProps {
  title: string;
  subtitle?: string;
  icon?: IconSource;
  leading?: ReactNode;
  trailing?: ReactNode;
  action?: { label: string; onPress(): void } | false;
}

export function Row({ action, ...row }: RowProps) {
  const t = useT();
  const styles = useStyles();
  // Many rows say "Change", so a screen reader hears what would change as well.
  const accessory = action && (
    <Button
      variant="secondary"
      style={styles.rowAction}
      size="sm"
      label={action.label}
      aria-label={t('actions.named', { action: action.label, name: row.title })}
      onPress={action.onPress}
    />
  );
  return <ListItem {...row} accessory={accessory || undefined} />;
}
