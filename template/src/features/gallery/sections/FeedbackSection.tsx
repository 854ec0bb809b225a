import { Alert, Button, EmptyState, ErrorBoundary, Loading, Skeleton, snackbar } from 'keelson/ui';
import Inbox from 'lucide-react-native/icons/inbox';
import { useState } from 'react';

import { Specimen } from '../components/Specimen';
import { useT } from '../locales';
import { SIZES, TONES } from '../scales';
import { usePressNotice } from '../usePressNotice';

function Breakable() {
  const t = useT();
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('The gallery threw this to show an ErrorBoundary.');
  return <Button variant="secondary" label={t('feedback.break')} onPress={() => setBroken(true)} />;
}

export function FeedbackSection() {
  const t = useT();
  const notice = usePressNotice();
  const review = { label: t('feedback.act'), onPress: notice(t('feedback.act')) };

  function archive() {
    const undo = () => snackbar.show({ tone: 'success', message: t('feedback.undone') });
    snackbar.show({
      message: t('feedback.archived'),
      action: { label: t('feedback.undo'), onPress: undo },
    });
  }

  return (
    <>
      <Specimen name="Alert">
        {TONES.map((tone) => (
          <Alert
            key={tone}
            tone={tone}
            title={t(`tone.${tone}`)}
            message={t('feedback.message')}
            action={tone === 'warning' ? review : undefined}
          />
        ))}
      </Specimen>
      <Specimen name="Snackbar">
        <Button variant="secondary" label={t('feedback.show')} onPress={archive} />
      </Specimen>
      <Specimen name="EmptyState">
        <EmptyState
          level={4}
          icon={Inbox}
          title={t('feedback.empty')}
          message={t('feedback.emptyMessage')}
        />
      </Specimen>
      <Specimen name="Loading">
        {SIZES.map((size) => (
          <Loading key={size} size={size} label={t(`size.${size}`)} />
        ))}
      </Specimen>
      <Specimen name="Skeleton">
        <Skeleton variant="circle" label={t('state.loading')} />
        <Skeleton width="60%" />
        <Skeleton variant="block" />
      </Specimen>
      <Specimen name="ErrorBoundary">
        <ErrorBoundary>
          <Breakable />
        </ErrorBoundary>
      </Specimen>
    </>
  );
}
