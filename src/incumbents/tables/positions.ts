import { DATUM_ALIASES, DATUMS } from '../../forms/datum.js';
import type { Faults } from '../../platform/input/faults.js';
import { inTurns } from '../../platform/input/in-turns.js';
import { choice } from '../../platform/input/scalars.js';
import type { Heading } from '../../platform/tables/layout.js';
import { type Clause, quoted, unfollowed } from '../../platform/tables/notes.js';
import type { Table } from '../../platform/tables/read-table.js';
import { isBlank, type Row, textOf } from '../../platform/tables/table.js';
import { t, type Words } from '../../platform/words.js';
import { columnsAfter, joinAngle, type Packed, unpack } from './angles.js';
import { dmsIn, tokyoDatumIn } from './position-notes.js';

const DATUM = choice(DATUMS, { aliases: DATUM_ALIASES });
/** Six decimal angles look like packed ones by chance in one table of 500. */
const ANGLES_TO_SUSPECT = 6;

const NAME_DATUM = t(
  '「測地系」の列を設け、各行に測地系を記入してください。',
  'add a column 測地系 (datum), and fill it in for each row',
);
const MARK_ANGLES = t(
  '見出しに（度分秒）または（10進）と記載するか、35°39′45″ のように記入してください。',
  'put （度分秒） or （10進） in the header, or write each angle as 35°39′45″',
);

/**
 * Rewrites each angle in the records so that it can be read alone, whatever the header and the notes say of it.
 * Gives the rows that the header or a note puts on the Tokyo Datum. Any table with `latitude` and `longitude` will do.
 */
export async function settlePositions(table: Table<string>, faults: Faults): Promise<Set<Row>> {
  const angles = table.header.headings.filter(
    ({ name, traits }) => (name === 'latitude' || name === 'longitude') && !traits.part,
  );
  const bare: BareAngle[] = [];
  for (const heading of angles) {
    const others = columnsAfter(heading, table.header);
    for (const index of others) table.header.occupied.add(index);
    for await (const record of inTurns(table.records)) {
      const { cells } = record;
      const cell = joinAngle([heading.index, ...others].map((index) => cells[index]));
      // No angle has thousands, so its comma is a decimal mark in any file.
      const angle = typeof cell === 'string' ? cell.replace(/(?<=\d),(?=\d)/, '.') : cell;
      cells[heading.index] = angle;
      const text = textOf([angle]);
      const packed = text.length < 64 ? unpack(text) : undefined;
      if (packed) bare.push({ record, heading, text, ...packed });
    }
  }
  settleNotation(table, bare, faults);
  return rowsOnTokyoDatum(table, angles, faults);
}

interface BareAngle extends Packed {
  record: Row;
  heading: Heading;
  text: string;
}

function settleNotation({ clauses, warnings }: Table<string>, bare: BareAngle[], faults: Faults): void {
  const { stated, doubted, rival, remarked } = dmsIn(clauses);
  const notationOf = ({ heading: { traits } }: BareAngle): string | undefined =>
    traits.notation ?? (traits.mark && 'decimal');
  const ambiguous = bare.filter(({ isAmbiguous }) => isAmbiguous);
  const saidPacked = new Set(ambiguous.filter((angle) => (notationOf(angle) ?? (stated && 'dms')) === 'dms'));

  // One impossible angle is a slip of the hand. One in every row shows that the label is wrong.
  const impossible = [...saidPacked].filter(({ isPossible }) => !isPossible);
  const rowsOf = (list: Iterable<BareAngle>): number => new Set([...list].map(({ record }) => record)).size;
  const isMislabelled = impossible.length > 1 && rowsOf(impossible) === rowsOf(saidPacked);

  for (const angle of bare) {
    const { record, heading, text, marked, isPossible, isAmbiguous } = angle;
    const isPacked = isAmbiguous
      ? saidPacked.has(angle) && !isMislabelled
      : isPossible && notationOf(angle) !== 'decimal';
    if (isPacked) record.cells[heading.index] = isPossible ? marked : { fault: notPacked(text) };
    const against = remarked.get(record.number)?.clause ?? (notationOf(angle) ? stated : doubted);
    const doubt = isPacked ? rival : !isMislabelled && against;
    if (doubt && isAmbiguous && isPossible) faults.add(unfollowed(doubt, ambiguous[0].heading.text, MARK_ANGLES));
  }

  const unlabelled = ambiguous.filter((angle) => !notationOf(angle) && !stated);
  const long = new Set(unlabelled.map(({ text }) => text).filter((text) => /\.\d{4}/.test(text)));
  if (isMislabelled) {
    const message = t(
      '度分秒とされていますが、どの行も度分秒としてはあり得ない値のため、10進の度として読み取りました。',
      'The angles are said to be degrees, minutes and seconds, which no row can be. They were read as decimal degrees.',
    );
    warnings.push({ column: impossible[0].heading.text, message });
  } else if (long.size >= ANGLES_TO_SUSPECT && unlabelled.every(({ isPossible }) => isPossible)) {
    const message = t(
      '10進の度として読み取りましたが、すべて度分秒（35.3945＝35°39′45″）とも読めます。度分秒であれば、見出しに（度分秒）と記載してください。',
      'The angles were read as decimal degrees, but all could be packed (35.3945 for 35°39′45″). If so, put （度分秒） in the header.',
    );
    warnings.push({ column: unlabelled[0].heading.text, message });
  } else if (stated && saidPacked.size > 0) {
    warnings.push({ row: stated.note.row, message: followed(stated, t('度分秒', 'as degrees, minutes and seconds')) });
  }
}

function notPacked(text: string): Words {
  return t(
    `度分秒の列ですが、${text} は分または秒が60以上になります。35°39′45″ のように記入するか、10進の度であれば「°」を付けてください。`,
    `is in degrees, minutes and seconds, but ${text} has 60 or more minutes or seconds; write it as 35°39′45″, or put ° after decimal degrees`,
  );
}

function rowsOnTokyoDatum(table: Table<string>, angles: Heading[], faults: Faults): Set<Row> {
  const { header, records, clauses, warnings } = table;
  const { stated, doubted, mentioned, rival, remarked } = tokyoDatumIn(clauses);
  const [heading = angles[0], other] = angles.filter(({ traits }) => traits.datum);
  const headed = heading.traits.datum;
  const disagrees = t(
    `見出し「${heading.text}」の測地系と食い違っています。`,
    `names another datum than the header ${heading.text}`,
  );
  if (other && other.traits.datum !== headed) {
    faults.add({ pointer: '', detail: disagrees, row: header.rows[0].number, column: other.text });
  }
  const column = header.headings.find(({ name }) => name === 'datum');
  const rows = new Set<Row>();
  const applied = new Set<Clause>();

  for (const record of records) {
    const cell = column && record.cells[column.index];
    const remark = remarked.get(record.number);
    if (column && !isBlank(cell)) {
      const own = DATUM.tidy!(textOf([cell]));
      if (!headed || DATUM.fault(own) || (own === 'Tokyo') === (headed === 'Tokyo')) continue;
      faults.add({ pointer: '', detail: disagrees, row: record.number, column: column.text });
      continue;
    }
    if (headed === 'Tokyo') {
      if (rival) faults.add(unfollowed(rival, heading.text, NAME_DATUM));
      rows.add(record);
      continue;
    }
    const clause = remark?.clause ?? doubted ?? stated;
    if (!clause) continue;
    if (headed || !(remark ? remark.isPlain : stated)) faults.add(unfollowed(clause, heading.text, NAME_DATUM));
    rows.add(record);
    applied.add(clause);
  }

  for (const clause of applied) {
    warnings.push({ row: clause.note.row, message: followed(clause, t('日本測地系', 'on the Tokyo Datum')) });
  }
  if (mentioned && !column && !headed && applied.size === 0) {
    const message = t(
      `注記「${quoted(mentioned)}」は日本測地系に触れていますが、緯度・経度は世界測地系として読み取りました。`,
      `The note “${quoted(mentioned)}” names the Tokyo Datum, but the positions were read on JGD2011.`,
    );
    warnings.push({ row: mentioned.note.row, message });
  }
  return rows;
}

function followed(clause: Clause, way: Words): Words {
  return t(
    `注記「${quoted(clause)}」により、緯度・経度を${way.ja}として読み取りました。`,
    `Positions were read ${way.en}, as the note “${quoted(clause)}” says.`,
  );
}
