import type { Faults } from '../input/faults.js';
import { t } from '../words.js';
import { columnsOf, type Heading, type Layout, unitOf } from './layout.js';
import { anyOf, type Clause, quoted, saysOnly, unfollowed } from './notes.js';
import { spellingsOf } from './numbers.js';
import type { Warning } from './table.js';

const STATE_UNIT = t(
  '単位は見出しか各セルに記載し、食い違う注記は削除してください。',
  'state the unit in the header or in each cell, and remove a note that disagrees',
);
const OTHER_QUANTITY = t(
  '見出しのとおりの量に換算し、注記を削除してください。',
  'convert the figures to the quantity that the header names, and remove the note',
);
const OFFERS_CHOICE = /または|又は|若しくは|もしくは|でも|\bor\b/;
const DENIES = /ではな|でなく|ではあり|含ま|からの|除く|不可|\bnot\b/;

/** Follows clauses such as 単位：kW: it gives the headings their units, and refuses a clause that contradicts one. */
export function unitFollower<Name extends string>(
  layout: Layout<Name>,
  headings: Heading<Name>[],
  faults: Faults,
  warnings: Warning[],
): (clause: Clause) => void {
  const meant = new Map<string, Name[]>();
  for (const [name, { aliases, subjects = [] }] of columnsOf(layout)) {
    for (const word of [name, ...aliases, ...subjects].map((each) => each.toLowerCase())) {
      meant.set(word, [...(meant.get(word) ?? []), name]);
    }
  }
  const figures = headings.filter(({ column, traits }) => column.units && !traits.part);
  const known = anyOf([...meant.keys(), ...figures.flatMap(({ column }) => [...spellingsOf(column.units!).keys()])]);

  function apply(clause: Clause, named: Heading[] | undefined, spelling: string): void {
    const unitFor = ({ column }: Heading): string | undefined => spellingsOf(column.units!).get(spelling);
    let targets = (named ?? figures).filter(unitFor);
    // A bare 単位：m speaks of the heights, and not of a radius in km as well.
    const agrees = targets.some((heading) => unitOf(heading) === unitFor(heading));
    if (agrees) targets = targets.filter((heading) => unitOf(heading) === undefined);
    if (targets.length === 0) return;
    const open = targets.filter(({ traits }) => !traits.unit);
    const isPlain = saysOnly(clause, known);
    for (const heading of open.length > 0 || !isPlain ? open : targets) {
      if (!isPlain || clause.scope !== 'table' || heading.traits.unit) {
        faults.add(unfollowed(clause, heading.text, STATE_UNIT));
        continue;
      }
      const unit = (heading.traits.unit = unitFor(heading)!);
      const message = t(
        `注記「${quoted(clause)}」により、単位を ${unit} として読み取りました。`,
        `Read in ${unit}, as the note “${quoted(clause)}” says.`,
      );
      warnings.push({ row: clause.note.row, column: heading.text, message });
    }
  }

  return (clause) => {
    const { text } = clause;
    let named: Heading[] | undefined;
    let isAnswered = false;
    for (const { 0: word, index } of text.matchAll(known)) {
      const subjects = meant.get(word) && figures.filter(({ name }) => meant.get(word)!.includes(name));
      if (subjects) {
        [named, isAnswered] = [[...(isAnswered ? [] : (named ?? [])), ...subjects], false];
        const predicate = /^(?:\([^)]*\))?(?:の値)?\s*(?:は|:|is\b|are\b)([^、,]*)/.exec(
          text.slice(index + word.length),
        )?.[1];
        const contradicted = subjects.find(({ column }) => predicate && column.contrary?.test(predicate));
        if (contradicted && !DENIES.test(text)) faults.add(unfollowed(clause, contradicted.text, OTHER_QUANTITY));
        continue;
      }
      isAnswered = true;
      // In 10 kW the unit belongs to that figure.
      if (/\d\s?$/.test(text.slice(Math.max(0, index - 2), index)) || OFFERS_CHOICE.test(text)) continue;
      if (named || /単位|\bunit/.test(text)) apply(clause, named, word);
    }
  };
}
