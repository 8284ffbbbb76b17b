import { DATUM_ALIASES } from '../../forms/datum.js';
import { anyOf, type Clause, saysOnly } from '../../platform/tables/notes.js';
import { DECIMAL_WORDS, DMS_WORDS } from './columns.js';

/** What the notes of a table say of one way to write a position that differs from the default. */
export interface Testimony {
  /** It holds for the whole table. */
  stated?: Clause;
  /** It may hold for some rows, and the note does not show which. */
  doubted?: Clause;
  /** It is named only to be ruled out, or offered as a choice. */
  mentioned?: Clause;
  /** The default is named, which contradicts a header or a note that says otherwise. */
  rival?: Clause;
  /** By row: the record's own remarks name it, plainly or not. */
  remarked: Map<number, { clause: Clause; isPlain: boolean }>;
}

const DATUMS = new Map(Object.entries(DATUM_ALIASES).map(([name, datum]) => [name.toLowerCase(), datum]));
const DMS = DMS_WORDS.split(' ').map((word) => word.normalize('NFKC'));
const DECIMAL = DECIMAL_WORDS.split(' ');
const SUBJECTS =
  '緯度 経度 経緯度 北緯 東経 座標 座標系 位置 設置場所 測地系 coordinates latitude longitude datum'.split(' ');
/** A gloss in brackets is a word of its own, except where it makes a world datum of 日本測地系. */
const PLAIN_NAMES = [...DATUMS.keys()].filter((name) => !name.includes('(') || /^日本測地系\((jgd)?\d/.test(name));
const KNOWN = anyOf([...PLAIN_NAMES, ...DMS, ...DECIMAL, ...SUBJECTS]);

/** § stands for the way that is named. */
const SET_ASIDE = new RegExp(
  String.raw`§[)」]?(表記|形式)?(の(値|座標))?((から|を).{0,15}(?<!未)(変換|換算)(?!前|し?て?い?(な|ませ))|は(不可|使)|では(な|あり)|の場合|でも|または|又は|か[^ら]| or )` +
    '|§.*(いずれか|どちらか|選択|選ん)|(または|又は|か|or |from (the )?|not )§',
);

export const tokyoDatumIn = (clauses: Clause[]): Testimony =>
  testimony(
    clauses,
    (word) => DATUMS.get(word) === 'Tokyo',
    (word) => DATUMS.has(word),
  );

export const dmsIn = (clauses: Clause[]): Testimony =>
  testimony(
    clauses,
    (word) => DMS.includes(word),
    (word) => DECIMAL.includes(word),
  );

function testimony(clauses: Clause[], isIt: (word: string) => boolean, isRival: (word: string) => boolean): Testimony {
  const found: Testimony = { remarked: new Map() };

  for (const clause of clauses) {
    if (!/測地|jgd|wgs|tokyo|epsg|度|進|dms|mmss|°|decimal/.test(clause.text)) continue;
    // 日本測地系 2011 is not the Tokyo Datum.
    const text = clause.text.replace(/(?<=測地系|jgd|wgs)[\s-]+(?=\d)/g, '');
    const words: string[] = text.match(KNOWN) ?? [];
    const hasRival = words.some((word) => !isIt(word) && isRival(word));
    const isPlain = (): boolean => saysOnly({ ...clause, text }, KNOWN);
    if (!words.some(isIt)) {
      if (hasRival) found.rival ??= clause;
      continue;
    }
    // Tokyo alone is as likely to be the city.
    if (words.filter(isIt).every((word) => word === 'tokyo') && !/測地系|datum/.test(text)) continue;
    if (SET_ASIDE.test(text.replace(KNOWN, (word) => (isIt(word) ? '§' : word)))) found.mentioned ??= clause;
    else if (clause.scope === 'row') found.remarked.set(clause.note.row!, { clause, isPlain: !hasRival && isPlain() });
    else if (clause.scope === 'table' && !hasRival && isPlain()) found.stated ??= clause;
    else found.doubted ??= clause;
  }
  const hasExceptions = found.doubted ?? found.rival;
  return found.stated && hasExceptions ? { ...found, stated: undefined, doubted: hasExceptions } : found;
}
