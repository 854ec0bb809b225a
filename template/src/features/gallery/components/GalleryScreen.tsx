import { Button, Chip, ScreenContainer, Text } from 'keelson/ui';
import { useRef } from 'react';
import { ScrollView, View, type ScrollViewInstance, type ViewInstance } from 'react-native';

import { Logo } from '@/components/Logo';
import { PageTitle } from '@/components/PageTitle';
import { PreferencesCard } from '@/features/settings';

import { contents } from '../contents';
import { useT } from '../locales';
import { useStyles } from './GalleryScreen.styles';
import { Row } from './Row';

export function GalleryScreen() {
  const t = useT();
  const styles = useStyles();
  const scroller = useRef<ScrollViewInstance>(null);
  const page = useRef<ViewInstance>(null);
  const sections = useRef(new Map<string, ViewInstance | null>());

  function jumpTo(key: string) {
    const section = sections.current.get(key);
    if (!section || !page.current) return;
    // The focus goes too, so that Tab carries on from there.
    section.focus();
    section.measureLayout(page.current, (_x, y) =>
      scroller.current?.scrollTo({ y, animated: false }),
    );
  }

  return (
    <ScreenContainer scroll={false} padded={false} contentStyle={styles.screen}>
      <PageTitle title={t('title')} />
      <ScrollView style={styles.sidebar} contentContainerStyle={styles.sidebarContent}>
        <Logo />
        <View role="navigation" aria-label={t('contents')}>
          {contents.map(({ key }) => (
            <Button
              key={key}
              variant="ghost"
              label={t(`sections.${key}`)}
              onPress={() => jumpTo(key)}
            />
          ))}
        </View>
      </ScrollView>
      <ScrollView ref={scroller} keyboardShouldPersistTaps="handled" style={styles.scroller}>
        <View ref={page} style={styles.page}>
          <View style={styles.titles}>
            <Text variant="display" level={1}>
              {t('title')}
            </Text>
            <Text tone="secondary">{t('lead')}</Text>
          </View>
          <View role="navigation" aria-label={t('contents')} style={styles.shortcuts}>
            <Row>
              {contents.map(({ key }) => (
                <Chip key={key} label={t(`sections.${key}`)} onPress={() => jumpTo(key)} />
              ))}
            </Row>
          </View>
          <PreferencesCard />
          {contents.map(({ key, parts }) => (
            <View
              key={key}
              ref={(section) => void sections.current.set(key, section)}
              tabIndex={-1}
              testID={`gallery-${key}`}
              style={styles.section}
            >
              <Text variant="title" level={2}>
                {t(`sections.${key}`)}
              </Text>
              {parts.map((Part, index) => (
                <Part key={index} />
              ))}
            </View>
          ))}
        </View>
      </ScrollView>
    </ScreenContainer>
  );
}
