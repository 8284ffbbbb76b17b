import { checkNesting, Faults } from '../../platform/input/faults.js';
import { inTurns } from '../../platform/input/in-turns.js';
import { readDraft } from '../../platform/input/parse.js';
import { invalidAt, Problem, type Fault } from '../../platform/problem.js';
import { openFile } from '../../platform/tables/open-file.js';
import { readTable } from '../../platform/tables/read-table.js';
import type { Skipped, Warning } from '../../platform/tables/table.js';
import { valuesOf } from '../../platform/tables/values.js';
import { t } from '../../platform/words.js';
import { EntryDto } from '../paper-licence.dto.js';
import { PAPER_LICENCES } from './columns.js';

/** All of them go in one event, and KurrentDB takes at most 1 MiB in one append. */
const MOST = { entries: 1000, bytes: 400_000 };

export interface Line {
  entry: EntryDto;
  /** As a spreadsheet numbers it or, in JSON, the place in the list from 1. */
  row: number;
  /** As a table gives it beside the entry. */
  licensee?: string;
  /** Says where in the body or the file a fault of the entry is. */
  locate(fault: Fault): Fault;
}

export interface Entries {
  lines: Line[];
  skipped: Skipped[];
  warnings: Warning[];
}

/** The paper licences in a body of JSON, or in a CSV or xlsx file: all of them, or a Problem. */
export async function readEntries(body: unknown, contentType?: string): Promise<Entries> {
  const faults = new Faults();
  const charset = /charset\s*=\s*"?([\w-]+)/i.exec(contentType ?? '')?.[1];
  const entries = Buffer.isBuffer(body) ? await fromFile(body, charset, faults) : fromJson(body, faults);
  faults.throwIfAny();
  if (Buffer.byteLength(JSON.stringify(entries.lines)) > MOST.bytes) throw tooMany();
  return entries;
}

function fromJson(body: unknown, faults: Faults): Entries {
  const items: unknown[] = Array.isArray(body) ? body : [body];
  if (items.length === 0) throw invalidAt('', t('免許を1件以上指定してください。', 'must hold at least one licence'));
  if (items.length > MOST.entries) throw tooMany();
  checkNesting(body);
  const lines = items.map((item, index) => {
    const at = Array.isArray(body) ? `/${index}` : '';
    return lineOf(item, index + 1, (fault) => ({ ...fault, pointer: at + fault.pointer }), faults);
  });
  return { lines, skipped: [], warnings: [] };
}

async function fromFile(bytes: Buffer, charset: string | undefined, faults: Faults): Promise<Entries> {
  const { header, records, skipped, warnings } = await readTable(await openFile(bytes, charset), PAPER_LICENCES);
  if (records.length > MOST.entries) throw tooMany();
  const lines: Line[] = [];
  for await (const [index, record] of inTurns(records.entries())) {
    const row = record.number;
    const { licensee, conditions, ...values } = valuesOf(record, header, undefined, (column, detail) =>
      faults.add({ pointer: `/${index}`, detail, row, column }),
    );
    // The paper says 「令和12年3月31日まで」.
    values.expiresOn &&= String(values.expiresOn).replace(/\s*(まで|迄)$/, '');
    const locate = ({ pointer, detail }: Fault): Fault => {
      const [, field] = pointer.split('/');
      const column = header.headings.find(({ name }) => name === field)?.text ?? field;
      return { pointer: `/${index}${pointer}`, detail, row, column };
    };
    const item = { ...values, ...(conditions && { conditions: [conditions] }) };
    lines.push({ ...lineOf(item, row, locate, faults), licensee: licensee?.toString() });
  }
  return { lines, skipped, warnings };
}

function lineOf(item: unknown, row: number, locate: Line['locate'], faults: Faults): Line {
  const own = new Faults();
  const entry = readDraft(EntryDto, item, '', own) as EntryDto;
  for (const fault of own.list) faults.add(locate(fault));
  return { entry, row, locate };
}

function tooMany(): Problem {
  const [entries, kb] = [MOST.entries, MOST.bytes / 1000];
  return new Problem(
    413,
    t(
      `一度に登録できる免許は${entries}件、内容の合計は ${kb} kB までです。分けて登録してください。`,
      `One adoption may hold at most ${entries} licences, and ${kb} kB of their text. Split it.`,
    ),
  );
}
