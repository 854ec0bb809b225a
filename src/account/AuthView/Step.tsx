import type { FlowErrors } from 'keelson/auth';
import { Button, Form, Text } from 'keelson/ui';
import { createContext, use, type PropsWithChildren, type ReactNode } from 'react';
import { View } from 'react-native';

import { useStyles } from '../account.styles';
import { FlowAlert } from '../FlowAlert';

/** In a dialog, which has a heading of its own, a step's heading is a lesser one. */
export const InDialog = createContext(false);

export interface StepFlow {
  errors: FlowErrors;
  fetchStatus: 'idle' | 'fetching';
  reset(): void;
}

interface StepProps extends PropsWithChildren {
  flow: StepFlow;
  title?: string;
  lead: string;
  /** The fields that show their own errors. */
  fields?: string[];
  submit?: { label: string; onPress(): unknown };
  /** Other ways on, under the form. */
  footer?: ReactNode;
}

export function Step({ flow, title, lead, fields, submit, footer, children }: StepProps) {
  const styles = useStyles();
  const inDialog = use(InDialog);
  return (
    <View style={styles.stack}>
      <View style={styles.words}>
        {title && (
          <Text variant={inDialog ? 'subheading' : 'heading'} level={inDialog ? 3 : 1}>
            {title}
          </Text>
        )}
        <Text tone="secondary">{lead}</Text>
      </View>
      <FlowAlert errors={flow.errors} shown={fields} />
      {submit ? (
        <Form onSubmit={() => void submit.onPress()}>
          {children}
          <Button submit fullWidth label={submit.label} loading={flow.fetchStatus === 'fetching'} />
        </Form>
      ) : (
        children
      )}
      {footer}
    </View>
  );
}

/** Quiet buttons in a centred row. */
export function Links({
  links,
}: {
  links: ({ label: string; onPress(): unknown } | false | undefined)[];
}) {
  const styles = useStyles();
  return (
    <View style={[styles.row, styles.middle]}>
      {links.map(
        (link) =>
          link && (
            <Button
              key={link.label}
              variant="ghost"
              size="sm"
              label={link.label}
              onPress={() => void link.onPress()}
            />
          ),
      )}
    </View>
  );
}
