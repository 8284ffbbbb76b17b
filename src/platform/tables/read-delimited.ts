import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseSync } from 'csv-parse/sync';
import { finished } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import { LIMITS } from '../limits.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { cellText } from './guard.js';
import { Allowance, type HeaderTest, refusedFile, type Row, type Sheet, tooManyRows } from './table.js';

const DELIMITERS = [',', '\t', ';', '|'];
const CHUNK_BYTES = 8192;
const HEADER_BYTES = 65_536;
const LONGEST_ROW_BYTES = 256 * 1024;
/** Empty rows take time too. */
const MOST_LINES = 3 * LIMITS.importRows;

const SYNTAX: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  // The seconds of an angle end in a quote mark.
  relax_quotes: true,
  ltrim: true,
};

/** Reads CSV and its kin. The delimiter is the one under which a header appears. */
export async function readDelimited(text: string, isHeader: HeaderTest): Promise<Sheet> {
  const bytes = Buffer.from(withoutEmptyTail(text));
  const delimiter = DELIMITERS.find((candidate) => showsHeader(bytes, candidate, isHeader)) ?? ',';
  const rows: Row[] = [];
  const allowance = new Allowance();
  let number = 0;
  const parser = parse({
    ...SYNTAX,
    delimiter,
    on_record(record) {
      if (++number > MOST_LINES) throw tooManyRows();
      allowance.keep(rows, { number, cells: record.map(fieldText) });
      return null;
    },
  });
  const outcome = finished(parser.resume()).catch((error: Error) => error);

  let rowStart = 0;
  for (let offset = 0; offset < bytes.length && !parser.destroyed; offset += CHUNK_BYTES) {
    if (offset - rowStart > LONGEST_ROW_BYTES) {
      const [row, most] = [number + 1, LONGEST_ROW_BYTES / 1024];
      throw new Problem(
        413,
        t(
          `${row}行目が ${most} KiB を超えています。引用符（"）の閉じ忘れがないか確認してください。`,
          `Row ${row} is over ${most} KiB long. Is a quote left open?`,
        ),
      );
    }
    const before = number;
    parser.write(bytes.subarray(offset, offset + CHUNK_BYTES));
    await setImmediate();
    if (number > before) rowStart = offset;
  }
  parser.end();

  const error = await outcome;
  if (error instanceof CsvError) {
    throw refusedFile(400, t('引用符（"）が閉じられていません。', 'has a quote mark that is never closed'), number + 1);
  }
  if (error) throw error;
  return { name: '', rows, impliesDecimalPoint: delimiter === ',' };
}

/** Programs write ="007" to keep Excel from dropping the zeros, and Excel shows 007. */
function fieldText(field: string): string | undefined {
  return cellText(/^="([^"]*)"$/.exec(field)?.[1] ?? field);
}

function showsHeader(bytes: Buffer, delimiter: string, isHeader: HeaderTest): boolean {
  const options = { ...SYNTAX, delimiter, to: 200, skip_empty_lines: true, skip_records_with_error: true };
  return parseSync(bytes.subarray(0, HEADER_BYTES), options).some((record) => isHeader(record.map(fieldText)));
}

/** Excel saves every row that was ever formatted, which can be a million rows of bare delimiters. */
function withoutEmptyTail(text: string): string {
  let end = text.length;
  while (end > 0 && ',;\t\r\n \x1a'.includes(text[end - 1])) end--;
  // The last row keeps what follows it on its own line.
  return text.slice(0, end) + /^[,;\t ]{0,1000}/.exec(text.slice(end, end + 1000))![0];
}
