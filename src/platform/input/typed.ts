/**
 * Full-width ASCII and the dashes that stand for a minus, as plain ASCII, trimmed.
 * NFKC would go too far for figures: it turns 10² into 102.
 */
export function toHalfWidth(text: string): string {
  return text
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[−‐‑–]/g, '-')
    .trim();
}

/** A key under which spellings of one word meet, whatever their width, case, spaces, hyphens or underscores. */
export function looseKey(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
}

/**
 * Text as a search compares it: without regard to width or case. Windows types ～ and － where other systems type 〜
 * and −, and NFKC leaves each pair apart.
 */
export function searchable(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[〜∼〰]/g, '~')
    .replace(/[−‐–—―]/g, '-');
}

const LONGEST_NUMBER = 64;
const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const GROUPED = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;

/** A decimal number as people type it. A comma can only separate thousands. */
export function readNumber(text: string): number | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const plain = toHalfWidth(text);
  if (PLAIN.test(plain)) return Number(plain);
  return GROUPED.test(plain) ? Number(plain.replaceAll(',', '')) : undefined;
}

export function isCalendarDay(text: string): boolean {
  if (!/^[1-9]\d{3}-\d\d-\d\d$/.test(text)) return false;
  // Date.parse rolls 30 February over into March.
  const time = Date.parse(text);
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text);
}

// An unescaped + in a query string arrives as a space.
const INSTANT = /^(.{10})[T ]((?:[01]\d|2[0-3]):\d\d(?::\d\d(?:\.\d{1,9})?)?)(?:Z|([+ -])(\d\d):?(\d\d)?)$/;

/** An ISO 8601 time with an offset, in UTC. Without an offset it would depend on the server's zone. */
export function readInstant(text: string): string | undefined {
  const match = INSTANT.exec(toHalfWidth(text).toUpperCase());
  if (!match) return undefined;
  const [, day, time, sign, hours = '00', minutes = '00'] = match;
  const instant = new Date(`${day}T${time}${sign === '-' ? '-' : '+'}${hours}:${minutes}`).toJSON() as string | null;
  return instant && isCalendarDay(day) && isCalendarDay(instant.slice(0, 10)) ? instant : undefined;
}

/** The start of a user's text, short and safe enough to repeat in a message. */
export function excerpt(text: string, length = 60): string {
  const start = text.length > length ? `${text.slice(0, length)}…` : text;
  return start.toWellFormed().replace(/\p{Cc}/gu, '\ufffd');
}
