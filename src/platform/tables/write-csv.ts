import { stringify } from 'csv-stringify/sync';
import type { Readable } from 'node:stream';
import { guardDitto } from './dittos.js';
import { guard } from './guard.js';
import type { OutputRow, OutputRows } from './table.js';
import { textStream } from './text-stream.js';

export const CSV_TYPE = 'text/csv; charset=utf-8';

export function writeCsv(header: readonly string[], rows: OutputRows): Readable {
  return textStream(lines(header, rows));
}

async function* lines(header: readonly string[], rows: OutputRows): AsyncGenerator<string> {
  // Without the byte-order mark, Japanese Excel takes the file for CP932.
  yield `\ufeff${line(header)}`;
  for await (const row of rows) yield line(row);
}

function line(row: OutputRow): string {
  const cells = row.map((cell) => (typeof cell === 'string' ? guardDitto(guard(cell)) : cell?.toString()));
  return stringify([cells], { record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ });
}
