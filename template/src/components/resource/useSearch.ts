import { useNavigation, useRoute } from 'expo-router';
import { useEffect, useState } from 'react';

const TYPING_PAUSE_MS = 250;

/** The search box's text, and the query in the link (`?q=`), which follows it after a pause. */
export function useSearch() {
  // The screen's own navigation: by the end of the pause another screen may have the focus.
  const navigation = useNavigation<{ setParams(params: { q?: string }): void }>();
  // `useLocalSearchParams` decodes a second time, and would turn a typed "%41" into "A".
  const { q } = (useRoute().params ?? {}) as { q?: string | string[] };
  const query = ([q].flat()[0] ?? '').trim();
  const [text, setText] = useState(query);
  const [sent, setSent] = useState(query);
  const [seen, setSeen] = useState(query);

  if (query !== seen) {
    setSeen(query);
    // A query that this box didn't send came from a link or from Back.
    if (query !== sent) setText(query);
    setSent(query);
  }

  useEffect(() => {
    const typed = text.trim();
    if (typed === query) return;
    const timer = setTimeout(() => {
      setSent(typed);
      navigation.setParams({ q: typed || undefined });
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text, query, navigation]);

  return { text, setText, query };
}
