import { use } from 'react';
import { StyleSheet } from 'react-native';

import { styleHeadScript } from './inlineScript';
import { pageCss } from './pageCss';
import type { StyleHeadProps } from './StyleHead';
import { hasDocument, rules } from './switches';

const webSheet = () =>
  (StyleSheet as unknown as { getSheet(): { id: string; textContent: string } }).getSheet();

/** A value with `</style>` in it must not end the element. CSS reads the escape as `<`. */
const html = (css: string) => ({ __html: css.replace(/<(?=\/style)/gi, '\\3c ') });

/** Resolves once the rest of the page has rendered, which is when no more CSS turns up. */
async function pageRendered(): Promise<void> {
  const size = () => rules.size + webSheet().textContent.length;
  let before;
  do {
    before = size();
    await new Promise((resolve) => setTimeout(resolve, 5));
  } while (size() !== before);
}

/*
 * The head renders before the body, and Expo Router copies react-native-web's CSS earlier still,
 * so neither has the sheets that the page is about to use. This waits, then writes the whole CSS.
 */
export function StyleHead({ background, nonce }: StyleHeadProps) {
  if (hasDocument) return null;
  use(pageRendered());
  const css = pageCss(background);
  const { id, textContent } = webSheet();
  return (
    <>
      <style id={id} data-complete="" nonce={nonce} dangerouslySetInnerHTML={html(textContent)} />
      <style nonce={nonce} dangerouslySetInnerHTML={html(css)} />
      <script nonce={nonce} dangerouslySetInnerHTML={{ __html: styleHeadScript }} />
    </>
  );
}
