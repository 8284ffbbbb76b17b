import { isCalendarDay } from './typed.js';

/** Each era with its first and last day. 明治 counts from 1868, but its days were lunar until the end of 1872. */
const ERAS = [
  { names: ['令和', '令', 'R'], firstYear: 2019, first: '2019-05-01', last: '9999-12-31' },
  { names: ['平成', '平', 'H'], firstYear: 1989, first: '1989-01-08', last: '2019-04-30' },
  { names: ['昭和', '昭', 'S'], firstYear: 1926, first: '1926-12-25', last: '1989-01-07' },
  { names: ['大正', '大', 'T'], firstYear: 1912, first: '1912-07-30', last: '1926-12-25' },
  { names: ['明治', '明', 'M'], firstYear: 1868, first: '1873-01-01', last: '1912-07-30' },
];
export type Era = (typeof ERAS)[number];

const LONGEST_DAY = 64;
const KANJI_DIGITS = '〇一二三四五六七八九';
const WEEKDAYS = '日月火水木金土';
const WEEKDAY = /\(([日月火水木金土])(?:曜日?)?\)$|([日月火水木金土])曜日?$/;
const YEAR = String.raw`(?:(?:西暦)?(\d{4})|(令和?|平成?|昭和?|大正?|明治?|[RHSTM])\.?(\d{1,2}))`;
const MARKED = new RegExp(String.raw`^${YEAR}(?:年(\d\d?)月(\d\d?)日|([./-])(\d\d?)\6(\d\d?)\.?)$`);

interface Spelling {
  day: string;
  era?: Era;
  weekday?: string;
}

/** A day as YYYY-MM-DD, from 西暦 or 和暦. The year comes first and is never cut to two digits, so nothing is guessed. */
export function readDay(typed: string): string | undefined {
  const spelling = spellingOf(typed);
  if (!spelling || isOutsideEra(spelling)) return undefined;
  const { day, weekday } = spelling;
  return !weekday || weekday === WEEKDAYS[new Date(day).getUTCDay()] ? day : undefined;
}

/** The era that a date names although it had not begun or was over, as in 平成31年5月1日. */
export function missedEra(typed: string): Era | undefined {
  const spelling = spellingOf(typed);
  return spelling && isOutsideEra(spelling) ? spelling.era : undefined;
}

function isOutsideEra({ day, era }: Spelling): boolean {
  return era !== undefined && (day < era.first || day > era.last);
}

function spellingOf(typed: string): Spelling | undefined {
  if (typed.length > LONGEST_DAY) return undefined;
  // NFKC also opens the ligatures ㋿, ㍻ and ㈬.
  const text = typed
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[−‐‑–―ー]/g, '-')
    .replace(/(?<!\d)\s+|\s(?!\d)/g, '')
    .replace(/(?<=[^\d./-])元/, '1')
    .replace(/[〇一二三四五六七八九十]+/g, fromKanji);
  const weekday = WEEKDAY.exec(text)?.slice(1).find(Boolean);
  const match = MARKED.exec(text.replace(WEEKDAY, '').replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
  if (!match) return undefined;
  const [, year, eraName, eraYear] = match;
  const [month, date] = match[4] ? match.slice(4, 6) : match.slice(7, 9);
  const era = ERAS.find(({ names }) => names.includes(eraName));
  const day = `${era ? era.firstYear + Number(eraYear) - 1 : year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  return isCalendarDay(day) ? { day, era, weekday } : undefined;
}

/** 三十一 and 二〇二七 alike. */
function fromKanji(numeral: string): string {
  return numeral
    .replace(/^十/, '一十')
    .replace(/^(.)十(.?)$/, (_, tens: string, ones: string) => tens + (ones || '〇'))
    .replace(/[^十]/g, (digit) => String(KANJI_DIGITS.indexOf(digit)));
}
