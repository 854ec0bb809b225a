const PLURAL = /_(zero|one|two|few|many|other)$/;

function flatten(messages, prefix = '') {
  return Object.entries(messages).flatMap(([key, value]) =>
    value && typeof value === 'object'
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]],
  );
}

/** Messages by folded key, then by plural form, or by `plain` where there are no forms. */
function fold(messages) {
  const folded = new Map();
  for (const [path, text] of flatten(messages)) {
    const key = path.replace(PLURAL, '');
    folded.set(key, { ...folded.get(key), [PLURAL.exec(path)?.[1] ?? 'plain']: text });
  }
  return folded;
}

/** A plural form may spell its count out, as Arabic does for one and two. */
function placeholders(text, form) {
  const names = [...text.matchAll(/\{\{\s*(.*?)\s*\}\}/g)].map((match) => match[1]);
  const mayOmitCount = ['zero', 'one', 'two'].includes(form);
  return [...new Set(names)].filter((name) => !(mayOmitCount && name === 'count')).sort();
}

function messageProblems(language, forms, english) {
  const needed =
    'plain' in english
      ? ['plain']
      : new Intl.PluralRules(language).resolvedOptions().pluralCategories;
  const allowed = 'plain' in english ? needed : [...needed, 'zero'];
  const problems = needed
    .filter((form) => !(form in forms))
    .map((form) => `lacks its ${form} form`);

  for (const [form, text] of Object.entries(forms)) {
    if (!allowed.includes(form)) problems.push(`has a needless ${form} form`);
    else if (typeof text !== 'string' || !text.trim()) problems.push('has no text');
    else {
      const found = placeholders(text, form);
      const expected = placeholders(String(english.plain ?? english.other), form);
      if (found.some((name) => !/^\w+$/.test(name))) problems.push('has a malformed placeholder');
      else if (`${found}` !== `${expected}`) problems.push(`has [${found}] for [${expected}]`);
    }
  }
  return problems;
}

/** How one folder's locale files, given by language, fall short of the English one. */
export function localeProblems(files) {
  const english = fold(files.en ?? {});
  const absent = ['en', 'ar'].filter((language) => !files[language]);
  const problems = absent.map((language) => `${language}.json is missing`);

  for (const [language, file] of Object.entries(files)) {
    const messages = fold(file);
    for (const key of new Set([...english.keys(), ...messages.keys()])) {
      // An app may override the package's messages in only some of its languages.
      if (key.startsWith('keelson.')) continue;
      const report = (problem) => problems.push(`${language}: ${key} ${problem}`);
      if (!messages.has(key)) report('is missing');
      else if (!english.has(key)) report('is not in English');
      else messageProblems(language, messages.get(key), english.get(key)).forEach(report);
    }
  }
  return problems;
}
