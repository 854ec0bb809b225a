import { HEAD_SCRIPT } from './headScript';
import { getStaticLanguageState } from './languageStore';
import { directionOf } from './languageTags';

/** Goes in the `<head>` of `+html.tsx`, and sets `<html lang dir>` before the first paint. */
export function LanguageHead() {
  const offered = getStaticLanguageState().languages.map((code) => [code, directionOf(code)]);
  return (
    <script
      data-languages={JSON.stringify(offered)}
      dangerouslySetInnerHTML={{ __html: HEAD_SCRIPT }}
    />
  );
}
