import { parseIncumbentsInTurns } from '../forms/incumbent.dto.js';
import { inTurns } from '../platform/input/in-turns.js';
import { doubtsAbout } from '../rules/doubts.js';
import type { Bilingual } from '../rules/screening-result.js';
import type { Station } from '../rules/station.js';
import type { Surveyor } from '../spectrum/index.js';
import { readIncumbentsFile } from './tables/read-incumbents.js';

export interface ImportWarning {
  /** As a spreadsheet numbers it or, in JSON, the place in the list from 1. */
  row?: number;
  column?: string;
  stationId?: string;
  /** `site.elevation` or `site.address`, for a figure that the terrain or the map contradicts. */
  criterion?: string;
  message: Bilingual;
}

export interface ImportReading {
  stations: { row: number; station: Station }[];
  /** The rows that were not taken for stations. */
  skipped: { row: number; reason: Bilingual }[];
  warnings: ImportWarning[];
}

/** What a body of JSON or a file holds, and all that is doubtful in it. */
export async function readImport(
  body: unknown,
  contentType: string | undefined,
  { terrain, ruleBook }: Pick<Surveyor, 'terrain' | 'ruleBook'>,
): Promise<ImportReading> {
  const reading: ImportReading = Buffer.isBuffer(body)
    ? await readIncumbentsFile(body, { charset: /charset\s*=\s*"?([\w-]+)/i.exec(contentType ?? '')?.[1] })
    : {
        stations: (await parseIncumbentsInTurns(body)).map((station, index) => ({ row: index + 1, station })),
        skipped: [],
        warnings: [],
      };
  for await (const { row, station } of inTurns(reading.stations)) {
    for (const { id, message } of doubtsAbout(station.site, terrain, ruleBook)) {
      reading.warnings.push({ row, stationId: station.id, criterion: id, message });
    }
  }
  return reading;
}
