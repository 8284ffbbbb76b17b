import { excerpt } from '../input/typed.js';
import type { Fault } from '../problem.js';
import { t, type Words } from '../words.js';
import type { Note } from './table.js';

/** One statement of a note, in NFKC and lower case. */
export interface Clause {
  text: string;
  note: Note;
  /** `table` when nothing in its place ties it to some rows; `row` for a record's own remarks. */
  scope: 'table' | 'some' | 'row';
}

const LONGEST_NOTE = 2000;
/** A comma ends a clause only between two that have each their own subject. */
const CLAUSE_END = /[。;\n]|\.\s|(?<=は[^、,]{1,40})[、,](?=[^、,]{0,40}は)/;
const TITLE = /^.{0,40}(一覧|台帳|諸元|リスト|管理簿)表?|(令和|平成|r)?[\d元年月日./-]{5,20}(現在|時点)/g;
const FILLER = new RegExp(
  '注記?|備考|凡例|単位|本表|この表|表中|すべて|全て|全局|いずれも|および|及び|なお|表[記示]|記[入載]|入力|形式|数?値|基準|準拠|' +
    '使用|用い[るた]?|基づ[くき]|によ[るり]|してください|して下さい|してい(る|ます)|すること|のこと|する|します|した|です|である|もの|' +
    String.raw`\b(notes?|units?|all|are|is|in|on|the|and|given|as|of)\b|[はのでをにとも]|[^\p{L}]`,
  'gu',
);

export function clausesOf(note: Note, scope: Clause['scope'], isSplit: boolean): Clause[] {
  const whole = note.text.slice(0, LONGEST_NOTE).normalize('NFKC').toLowerCase();
  const texts = isSplit ? whole.split(CLAUSE_END) : [whole];
  return texts.filter((text) => text.trim()).map((text) => ({ text, note, scope }));
}

/** Whether a clause says no more than `known` words do. One that names a station or makes an exception says more. */
export function saysOnly({ text }: Clause, known: RegExp): boolean {
  return (
    !/\d\s*[行番]|no\.?\s*\d|\d[)\s]*[のは]/.test(text.replace(known, '§')) &&
    text.replace(known, ' ').replace(TITLE, '').replace(FILLER, '') === ''
  );
}

/** Matches any of the words in a clause, the longest first. A Latin word is not matched inside another. */
export function anyOf(words: Iterable<string>): RegExp {
  const sources = [...new Set(words)]
    .sort((a, b) => b.length - a.length)
    .map((word) => word.normalize('NFKC').toLowerCase())
    .map((word) => {
      const source = word.replace(/[.*+?^$()[\]{}|\\]/g, '\\$&');
      return /^[a-z]/.test(word) ? `(?<![a-z])${source}(?![a-z])` : source;
    });
  return new RegExp(sources.join('|'), 'g');
}

export function quoted({ note }: Clause): string {
  return excerpt(note.text.replace(/\s+/g, ' '));
}

/** A note that changes how `column` is read, in a way that cannot be followed safely. */
export function unfollowed(clause: Clause, column: string, remedy: Words): Fault {
  const detail = t(
    `注記「${quoted(clause)}」はこの列の読み方に関わりますが、そのままでは適用できません。${remedy.ja}`,
    `has a note, “${quoted(clause)}”, that bears on how it is read but cannot be applied safely; ${remedy.en}`,
  );
  return { pointer: '', detail, row: clause.note.row, column };
}
