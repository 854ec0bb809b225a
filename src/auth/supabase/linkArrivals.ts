import { addEventListener, getLinkingURL } from 'expo-linking';

import { isAuthReturnLink } from '../device/returnLink';

const queryOf = (url: string | null) =>
  url && isAuthReturnLink(url) ? new URL(url).searchParams : undefined;

/** The query of the link that started the app. */
export const launchQuery = () => queryOf(getLinkingURL());

/** Calls back with the query of each link that reaches the running app. */
export function onLinkQuery(receive: (query: URLSearchParams) => void): () => void {
  const subscription = addEventListener('url', ({ url }) => {
    const query = queryOf(url);
    if (query) receive(query);
  });
  return () => subscription.remove();
}
