import type { Readable } from 'node:stream';
import type { OutputRow } from '../platform/tables/table.js';
import { CSV_TYPE, writeCsv } from '../platform/tables/write-csv.js';
import { writeXlsx, XLSX_TYPE } from '../platform/tables/write-xlsx.js';
import type { ChargeView } from './charge.view.js';

const COLUMNS: Record<string, (charge: ChargeView) => OutputRow[number]> = {
  id: ({ id }) => id,
  stationId: ({ stationId }) => stationId,
  siteName: ({ station }) => station.siteName,
  party: ({ station }) => station.party,
  kind: ({ kind }) => kind,
  amountYen: ({ amountYen }) => amountYen ?? undefined,
  aroseOn: ({ aroseOn }) => aroseOn,
  dueOn: ({ dueOn }) => dueOn,
  status: ({ status }) => status,
  paidYen: ({ paidYen }) => paidYen,
  outstandingYen: ({ outstandingYen }) => outstandingYen ?? undefined,
  overpaidYen: ({ overpaidYen }) => overpaidYen,
  references: ({ payments }) => payments.map(({ reference }) => reference).join(' / ') || undefined,
  demandDeadline: ({ demands }) => demands.at(-1)?.deadline,
  basis: ({ basis }) => basis.ja,
};

async function* rowsOf(charges: AsyncIterable<ChargeView>): AsyncGenerator<OutputRow> {
  for await (const charge of charges) yield Object.values(COLUMNS).map((cellOf) => cellOf(charge));
}

/** Draws on `charges` only as fast as the body is read. */
export function exportCharges(
  format: 'csv' | 'xlsx',
  charges: AsyncIterable<ChargeView>,
): { contentType: string; body: Readable } {
  const header = Object.keys(COLUMNS);
  return format === 'csv'
    ? { contentType: CSV_TYPE, body: writeCsv(header, rowsOf(charges)) }
    : { contentType: XLSX_TYPE, body: writeXlsx('charges', header, rowsOf(charges)) };
}
