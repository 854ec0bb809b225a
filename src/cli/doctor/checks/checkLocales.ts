import { compareMessages, type Locale } from '../locales/compareMessages.ts';
import { languagesIn, localeFolders } from '../locales/localeFiles.ts';
import { messagesOf } from '../locales/messages.ts';
import { readJson, UnreadableFile } from '../readJson.ts';
import type { Finding, Report } from '../report.ts';

const APP_FOLDER = 'src/locales';
/** How `keelson generate` marks a text that it could only copy from English. */
const UNTRANSLATED = '[en] ';

function readLocale(root: string, file: string, name: string): Locale {
  const language = name.replaceAll('_', '-');
  try {
    Intl.getCanonicalLocales(language);
  } catch {
    const fix = 'Give it a name such as fr.json or pt-BR.json, or move it out of the folder.';
    throw new UnreadableFile(`${file} is not named for a language.`, fix);
  }
  return { language, messages: messagesOf(readJson(root, file)) };
}

function untranslatedNotes(file: string, { messages }: Locale): string[] {
  const texts = [...messages.values()].flatMap((forms) => Object.values(forms));
  const count = texts.filter((text) => String(text).startsWith(UNTRANSLATED)).length;
  return count > 0 ? [`${file} has ${count} to translate, marked "${UNTRANSLATED.trim()}".`] : [];
}

function checkFolder(root: string, folder: string, required: string[]): Report {
  const fileOf = (language: string) => `${folder}/${language}.json`;
  const present = languagesIn(root, folder);
  const findings: Finding[] = required
    .filter((language) => present.length > 0 && !present.includes(language))
    .map((language) => ({
      problem: `${fileOf(language)} is missing.`,
      fix: "Add a translation of the file beside it, and list it in that folder's index.ts.",
    }));

  const locales = new Map<string, Locale>();
  for (const language of present) {
    try {
      locales.set(fileOf(language), readLocale(root, fileOf(language), language));
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      findings.push(error.finding);
    }
  }

  const source = present.includes('en') ? locales.get(fileOf('en')) : [...locales.values()][0];
  for (const [file, locale] of locales) {
    for (const { problem, fix } of source ? compareMessages(locale, source) : []) {
      findings.push({ problem: `${file}: ${problem}`, fix });
    }
  }
  return { findings, notes: [...locales].flatMap((entry) => untranslatedNotes(...entry)) };
}

/** Each `locales` folder must be complete in `languages`, which are by default the app's own. */
export function checkLocales(root: string, languages?: string[]): Report {
  const folders = localeFolders(root);
  const required = languages ?? (folders.includes(APP_FOLDER) ? languagesIn(root, APP_FOLDER) : []);
  const reports = folders.map((folder) => checkFolder(root, folder, required));
  return {
    findings: reports.flatMap(({ findings }) => findings),
    notes: folders.length > 0 ? reports.flatMap(({ notes }) => notes) : ['No locales were found.'],
  };
}
