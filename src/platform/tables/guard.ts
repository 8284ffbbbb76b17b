import { readNumber } from '../input/typed.js';

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const SHORT_DATE = /^\d{1,2}[-/]\d{1,2}([-/]\d{1,2})?$/;

/** Text that a spreadsheet would run, or would turn into a number or a date (007, 1e3, 1-2). */
function needsGuard(text: string): boolean {
  // Looking past apostrophes guards text that itself looks guarded, so that the guard can be undone exactly.
  const bare = text.replace(/^'+/, '');
  return FORMULA.test(bare) || SHORT_DATE.test(bare) || readNumber(bare) !== undefined;
}

export function guard(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

export function isGuarded(text: string): boolean {
  return text.startsWith("'") && needsGuard(text);
}

/** The text of a cell as read: trimmed, without its guard, and undefined when there is none. */
export function cellText(raw: string): string | undefined {
  const text = raw.trim();
  return (isGuarded(text) ? text.slice(1) : text) || undefined;
}
