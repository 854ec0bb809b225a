import { useTranslation } from 'keelson/i18n';
import { DynamicStyleSheet } from 'keelson/style';
import { Card, Form } from 'keelson/ui';
import type { SchemaForm } from 'keelson/ui/form';
import type { PropsWithChildren } from 'react';
import { View } from 'react-native';

const SAVE_WIDTH = 120;

const useStyles = DynamicStyleSheet.create(({ metrics: { spacing } }) => ({
  card: { padding: { xs: spacing.lg, sm: spacing.xl } },
  actions: { alignSelf: { xs: 'stretch', sm: 'flex-end' }, minWidth: SAVE_WIDTH },
}));

interface FormCardProps extends PropsWithChildren {
  /** From `useSchemaForm`. */
  form: Pick<SchemaForm<unknown>, 'ErrorAlert' | 'SubmitButton' | 'submit'>;
}

/** A form's fields, then its alert where the eye is after a press, then Save. */
export function FormCard({ form, children }: FormCardProps) {
  const { t } = useTranslation();
  const styles = useStyles();
  return (
    <Card style={styles.card}>
      <Form onSubmit={form.submit}>
        {children}
        <form.ErrorAlert />
        <View style={styles.actions}>
          <form.SubmitButton fullWidth label={t('actions.save')} />
        </View>
      </Form>
    </Card>
  );
}
