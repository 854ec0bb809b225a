import { Card, Form, Text } from 'keelson/ui';
import type { PropsWithChildren } from 'react';
import { View } from 'react-native';

import { useStyles } from './AuthView.styles';

interface StepProps extends PropsWithChildren {
  title: string;
  lead: string;
  onSubmit(): void;
}

export function Step({ title, lead, onSubmit, children }: StepProps) {
  const styles = useStyles();
  return (
    <Card style={styles.card}>
      <View style={styles.heading}>
        <Text variant="heading" level={1}>
          {title}
        </Text>
        <Text tone="secondary">{lead}</Text>
      </View>
      <Form onSubmit={onSubmit} style={styles.form}>
        {children}
      </Form>
    </Card>
  );
}
