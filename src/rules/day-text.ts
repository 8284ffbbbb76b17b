import type { Day } from './calendar.js';
import type { Bilingual } from './screening-result.js';

/** In Japanese, by the era (和暦). */
export function dayText(day: Day): Bilingual {
  const inLocale = (locale: string): string =>
    new Date(day).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return { ja: inLocale('ja-JP-u-ca-japanese'), en: inLocale('en-GB') };
}
