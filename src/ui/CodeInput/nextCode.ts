import { normalizeCode } from 'keelson/i18n';

/** The code after an edit left `text` in the input. */
export function nextCode(current: string, text: string, length: number) {
  const digits = normalizeCode(text).replace(/\D/g, '');
  // A whole code that is pasted or autofilled after other digits replaces them.
  const appendedWholeCode = digits.startsWith(current) && digits.length >= current.length + length;
  return digits.slice(appendedWholeCode ? current.length : 0).slice(0, length);
}
