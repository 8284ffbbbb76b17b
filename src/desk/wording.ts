import { STEPS } from '../acts/index.js';
import { SYSTEM } from '../platform/auth/caller.js';
import { isCalendarDay } from '../platform/input/typed.js';
import { t, type Language, type Words } from '../platform/words.js';
import { dayOf, type Day } from '../rules/calendar.js';
import { CRITERIA } from '../rules/criteria/catalogue.js';

// Making a formatter costs far more than using one.
const ERA = new Intl.DateTimeFormat('ja-JP-u-ca-japanese', { year: 'numeric', era: 'long', timeZone: 'UTC' });
const ENGLISH = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
const TIME = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short', timeZone: 'Asia/Tokyo' });

/** 令和9年（2027年）3月31日. */
export function dayWords(day: Day): Words {
  const date = new Date(day);
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  return t(`${ERA.format(date)}（${year}年）${month}月${dayOfMonth}日`, ENGLISH.format(date));
}

export function timeWords(instant: string): Words {
  const [{ ja, en }, time] = [dayWords(dayOf(instant)), TIME.format(new Date(instant))];
  return t(`${ja} ${time}`, `${en}, ${time} JST`);
}

export const daysBetween = (first: Day, last: Day): number => (Date.parse(last) - Date.parse(first)) / 86_400_000;

export const daysWords = (days: number): Words => t(`${days}日`, `${days} day${days === 1 ? '' : 's'}`);

export const actorWords = (subject: string): Words =>
  subject === SYSTEM.subject ? t('システム', 'The service') : t(subject, subject);

/** What a sentence quotes is somebody's own text, such as the name of a document. */
const QUOTED = /(「[^」]*」|"[^"]*")/;
const DAYS = /\b(\d{4}-\d\d-\d\d)\b(?!-)/g;
const SPACED_DAYS = new RegExp(`(?:(?<=\\p{Script=Hiragana}) )?${DAYS.source} ?`, 'gu');
const CRITERION_IDS = /\b[a-z-]+\.[a-z-]+\b/g;
const STEP_CODES = new RegExp(` \\((${Object.keys(STEPS).join('|')})\\)`, 'g');

/**
 * The service's own sentence, which was written for programmers too, as the desk says it: dates in full, and titles
 * and `labels` in place of identifiers.
 */
export function plain(wording: Words | string, labels: ReadonlyMap<string, Words> = new Map()): Words {
  const reworded = (text: string, language: Language): string =>
    text
      // Japanese needs no space between a day and the particle on either side.
      .replace(language === 'ja' ? SPACED_DAYS : DAYS, (whole, day: string) =>
        isCalendarDay(day) ? dayWords(day)[language] : whole,
      )
      .replace(CRITERION_IDS, (id) => CRITERIA[id as keyof typeof CRITERIA]?.title[language] ?? id)
      .replace(STEP_CODES, '')
      .replace(/\b[a-z]+([A-Z][a-z\d]*)+\b/g, (name) => labels.get(name)?.[language] ?? name)
      .replaceAll('`', '');
  const inLanguage = (language: Language): string =>
    (typeof wording === 'string' ? wording : wording[language])
      .split(QUOTED)
      .map((part, index) => (index % 2 === 1 ? part : reworded(part, language)))
      .join('');
  return t(inLanguage('ja'), inLanguage('en'));
}
