import { PREFERENCE_KEY } from './savedPreference';

/**
 * Picks the language as the store does, before any bundle has loaded. The text is the same for
 * every app, so that a content security policy can allow it by hash: the languages come from the
 * element's `data-languages`, as `[code, direction]` pairs.
 */
export const HEAD_SCRIPT = `(() => {
  const offered = JSON.parse(document.currentScript.dataset.languages);
  const find = (test) => offered.find(([code]) => test(code.toLowerCase()));
  const match = (tag) => {
    const parts = tag.toLowerCase().split(/[-_]/);
    for (let length = parts.length; length > 0; length--) {
      const found = find((code) => code === parts.slice(0, length).join('-'));
      if (found) return found;
    }
    return find((code) => code.split('-')[0] === parts[0]);
  };
  let chosen;
  try {
    const saved = JSON.parse(localStorage.getItem('${PREFERENCE_KEY}'));
    if (saved.version <= 1) chosen = offered.find(([code]) => code === saved.value);
  } catch {}
  const tags = navigator.languages?.length ? navigator.languages : [navigator.language];
  chosen = chosen || tags.map(match).find(Boolean);
  if (chosen) [document.documentElement.lang, document.documentElement.dir] = chosen;
})();`;
