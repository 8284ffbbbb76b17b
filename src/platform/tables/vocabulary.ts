import { looseKey } from '../input/typed.js';
import { type Column, columnsOf, type Layout, type Traits } from './layout.js';
import { spellingsOf } from './numbers.js';

export interface Meaning<Name> {
  name: Name;
  traits: Traits;
}

type Word = [key: string, traits: Traits];

export const LONGEST_HEADING = 100;
const REMARKS = '備考 備考欄 メモ 摘要 注記 特記事項 コメント note notes remark remarks comment comments'.split(' ');
const RUNNING_NUMBERS = '番号 項番 連番 通番 通し番号 整理番号 項 no'.split(' ');
const UNIT_WORDS = ['単位', 'unit', 'units'];
const BRACKETED = /[([【〔][^)\]】〕]*[)\]】〕]/g;

/** A header without its width, case, punctuation, numbering and marks such as ※1 or 必須. */
export function keyOf(heading: string): string {
  const unmarked = heading
    .replace(/[①-⒛⁰¹²³⁴-⁹]/g, '')
    .normalize('NFKC')
    .replace(/^\(?\d{1,2}[.)](?!\d)|\(\d{1,2}\)/g, '')
    .replace(/[※*★☆◎●○■□◆◇†](\d{1,2}(?![\d度°]))?|注\d*(?=[)\]】]|$)|必須(項目)?|任意|required|optional/gi, '');
  return looseKey(unmarked)
    .replace(/[()[\]【】〔〕「」<>〈〉《》./:・,、\p{Cf}]/gu, '')
    .replace(/([pq])on/, '$10n');
}

const BUILT = new WeakMap<object, unknown>();

/** The ways in which the headers of one layout can be written. */
export class Vocabulary<Name extends string> {
  private readonly columns: { name: Name; names: Word[]; followers: Word[] }[];
  private readonly ignored: Set<string>;

  static of<Name extends string>(layout: Layout<Name>): Vocabulary<Name> {
    if (!BUILT.has(layout)) BUILT.set(layout, new Vocabulary(layout));
    return BUILT.get(layout) as Vocabulary<Name>;
  }

  private constructor(readonly layout: Layout<Name>) {
    this.ignored = new Set([...layout.ignored, ...REMARKS, ...RUNNING_NUMBERS].map(keyOf));
    this.columns = columnsOf(layout).map(([name, column]) => {
      const names = namesOf(name, column);
      return { name, names, followers: [...followersOf(column), ...names].sort(([a], [b]) => b.length - a.length) };
    });
  }

  isIgnored(heading: string): boolean {
    return /^[#＃]/.test(heading) || this.ignored.has(keyOf(heading));
  }

  isRemarks(heading: string): boolean {
    return REMARKS.includes(keyOf(heading));
  }

  /** Of a column whose header is `parts`, from the top row down. A group's name may come first, last or be left out. */
  meaningOf(parts: string[]): Meaning<Name> | undefined {
    if (parts.some((part) => part.length > LONGEST_HEADING)) return undefined;
    if (parts.length === 1) return this.read(parts);
    for (let from = 0; from < parts.length; from++) {
      const [group, own] = [parts.slice(0, from).join(' ').normalize('NFKC'), parts.slice(from)];
      const brackets: string[] = group.match(BRACKETED) ?? [];
      const meaning =
        this.read([...own, ...brackets]) ??
        this.read(own) ??
        this.read([...own.slice(1, 2), own[0], ...own.slice(2)]) ??
        this.read([own[0].normalize('NFKC').replace(BRACKETED, ''), ...own.slice(1), ...bracketsIn(own[0])]);
      if (!meaning) continue;
      const { units, contrary } = this.layout.columns[meaning.name];
      const hasOtherUnit =
        units && !meaning.traits.unit && brackets.some((words) => /^.\s*[a-zμ]{1,4}\s*.$/i.test(words));
      return hasOtherUnit || contrary?.test(group) ? undefined : meaning;
    }
  }

  private read(parts: string[]): Meaning<Name> | undefined {
    // A unit may be said twice, but mm is not that.
    if (parts.some((part) => /mm(?![a-z])/i.test(part.normalize('NFKC')))) return undefined;
    const key = parts.map(keyOf).join('');
    for (const { name, names, followers } of this.columns) {
      for (const [start, said] of names) {
        const traits = key.startsWith(start) && follow(key.slice(start.length), followers, said);
        if (!traits) continue;
        const { namesUnit, statedUnit, ...rest } = traits;
        return { name, traits: namesUnit && !statedUnit ? { part: 'unit' } : rest };
      }
    }
  }
}

function bracketsIn(text: string): string[] {
  return text.normalize('NFKC').match(BRACKETED) ?? [];
}

/** A name in code ends in its unit, as peakPowerW does, and may be written with or without it. */
function namesOf(name: string, { aliases, units = {} }: Column): Word[] {
  const [unit] = Object.keys(units);
  const words = aliases.map((alias): Word => [keyOf(alias), {}]);
  if (!unit || !name.toLowerCase().endsWith(unit.toLowerCase())) return [[keyOf(name), {}], ...words];
  return [[keyOf(name.slice(0, -unit.length)), {}], [keyOf(name), { unit }], ...words];
}

function followersOf({ units, qualifiers = {} }: Column): Word[] {
  const words = Object.entries(qualifiers);
  if (units) {
    for (const [spelling, unit] of spellingsOf(units)) words.push([spelling, { unit, statedUnit: unit }]);
    for (const word of UNIT_WORDS) words.push([word, { namesUnit: word }]);
    for (const word of ['値', '数値', 'value']) words.push([word, {}]);
  }
  return words.map(([word, traits]) => [keyOf(word), traits]);
}

/** What the rest of a header says, if it is all known words and they agree. */
function follow(rest: string, words: Word[], said: Traits): Traits | undefined {
  const traits = { ...said };
  while (rest !== '') {
    const word = words.find(([key]) => key !== '' && rest.startsWith(key));
    if (!word) return undefined;
    for (const [trait, value] of Object.entries(word[1])) if ((traits[trait] ??= value) !== value) return undefined;
    rest = rest.slice(word[0].length);
  }
  return traits;
}
