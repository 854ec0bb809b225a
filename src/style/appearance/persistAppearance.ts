import { subscribe } from '../facts/changes';
import { store } from '../facts/store';
import { slowAnswers } from '../facts/system';
import { applyOverrides } from './Appearance';
import { parse, serialize, STORAGE_KEY } from './savedAppearance';
import { onOtherTabWrite } from './otherTabs';

interface AppearanceStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, value: string): void;
}

let stopPrevious: (() => void) | undefined;

/**
 * Restores the saved overrides now and saves later changes. Call it before the first render.
 * Returns a function that stops it.
 */
export function persistAppearance(storage: AppearanceStorage): () => void {
  const current = () => serialize({ overrides: store.overrides, system: slowAnswers });
  let lastSaved = current();

  function restore(wasCleared: boolean) {
    let saved;
    try {
      const text = storage.getItem(STORAGE_KEY) ?? null;
      if (text === null && !wasCleared) return;
      saved = parse(text);
    } catch {
      // An unreadable store has no choice in it.
      return;
    }
    // What the system has already said in this launch is newer.
    Object.assign(slowAnswers, { ...saved.system, ...slowAnswers });
    lastSaved = serialize({ overrides: saved.overrides, system: slowAnswers });
    applyOverrides(saved.overrides);
  }

  function save() {
    const text = current();
    if (text === lastSaved) return;
    try {
      storage.setItem(STORAGE_KEY, text);
      lastSaved = text;
    } catch {
      // The choice holds for this launch, and the next change tries again.
    }
  }

  stopPrevious?.();
  restore(false);
  const stops = [subscribe(save), onOtherTabWrite(STORAGE_KEY, () => restore(true))];
  stopPrevious = () => stops.forEach((stop) => stop());
  return stopPrevious;
}
