import '@/locales';
import '@/theme';

import { ScrollViewStyleReset, useServerDocumentContext } from 'expo-router/html';
import { LanguageHead } from 'keelson/i18n';
import { StyleHead } from 'keelson/style';
import type { PropsWithChildren } from 'react';

// Zod otherwise tries `new Function`, which the Content-Security-Policy refuses and reports.
// Set here, because calling `z.config` would put Zod in every page.
const ZOD_WITHOUT_EVAL = 'globalThis.__zod_globalConfig={jitless:true}';

/** The HTML around every page. It is rendered at build time only. */
export function Document({ children }: PropsWithChildren) {
  const { htmlAttributes, headNodes, bodyAttributes, bodyNodes } = useServerDocumentContext();
  return (
    <html lang="en" {...htmlAttributes}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <ScrollViewStyleReset />
        {headNodes}
        <script dangerouslySetInnerHTML={{ __html: ZOD_WITHOUT_EVAL }} />
        <LanguageHead />
        <StyleHead background="background.app" />
      </head>
      <body {...bodyAttributes}>
        {children}
        {bodyNodes}
      </body>
    </html>
  );
}
