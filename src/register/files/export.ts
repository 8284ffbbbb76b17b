import type { Readable } from 'node:stream';
import type { OutputRow } from '../../platform/tables/table.js';
import { textStream } from '../../platform/tables/text-stream.js';
import { CSV_TYPE, writeCsv } from '../../platform/tables/write-csv.js';
import { writeXlsx, XLSX_TYPE } from '../../platform/tables/write-xlsx.js';
import type { Station } from '../../rules/station.js';
import {
  COLUMN_LIST,
  EMISSION_COLUMNS,
  REGISTER_COLUMNS,
  usualCarrierMhz,
  type ColumnName,
} from '../../incumbents/index.js';

export const EXPORT_FORMATS = ['csv', 'xlsx', 'geojson'] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export type ExportedStation = Station & {
  status: string;
  bureau?: string;
  swapped?: boolean;
  licenceNumber?: string;
  callName?: string;
  expiresOn?: string;
  conditions: { code: string; text: string }[];
};

type Stations = Iterable<ExportedStation> | AsyncIterable<ExportedStation>;
type Flat = Partial<Record<ColumnName | (typeof REGISTER_COLUMNS)[number], OutputRow[number]>>;

/** No datum: what is stored is always JGD2011. */
const HEADER = [...COLUMN_LIST.map(([name]) => name).filter((name) => name !== 'datum'), ...REGISTER_COLUMNS];

/** Draws on `stations` only as fast as the body is read. */
export function exportStations(format: ExportFormat, stations: Stations): { contentType: string; body: Readable } {
  switch (format) {
    case 'csv':
      return { contentType: CSV_TYPE, body: writeCsv(HEADER, tableRows(stations)) };
    case 'xlsx':
      return { contentType: XLSX_TYPE, body: writeXlsx('stations', HEADER, tableRows(stations)) };
    case 'geojson':
      return { contentType: 'application/geo+json', body: textStream(featureCollection(stations)) };
  }
}

async function* tableRows(stations: Stations): AsyncGenerator<OutputRow> {
  for await (const station of stations) {
    const flat = flatten(station);
    yield HEADER.map((name) => flat[name]);
  }
}

async function* featureCollection(stations: Stations): AsyncGenerator<string> {
  yield '{"type":"FeatureCollection","features":[';
  let separator = '\n';
  for await (const station of stations) {
    const flat = flatten(station);
    const geometry = { type: 'Point', coordinates: [station.site.longitude, station.site.latitude] };
    const properties = Object.fromEntries(HEADER.map((name) => [name, flat[name]]));
    yield separator + JSON.stringify({ type: 'Feature', id: station.id, geometry, properties });
    separator = ',\n';
  }
  yield '\n]}\n';
}

function flatten(station: ExportedStation): Flat {
  const { site, antenna, mask, emissions, conditions, ...scalars } = station;
  const isOnePower = emissions.every(({ peakPowerW }) => peakPowerW === emissions[0].peakPowerW);
  const flat: Flat = {
    ...scalars,
    ...site,
    ...antenna,
    ...mask,
    emissions: emissions.map(({ type }) => type).join(' ') || undefined,
    peakPowerW: isOnePower ? emissions[0]?.peakPowerW : undefined,
    conditions: conditions.map(({ code, text }) => `${code} ${text}`).join(' / ') || undefined,
  };
  // An emission's own columns stay empty where the common ones say it all, so that editing those has its effect.
  for (const { type, frequencyMhz, peakPowerW, spectrum } of emissions) {
    const own = EMISSION_COLUMNS[type];
    const usualMhz = usualCarrierMhz(station.centreFrequencyMhz, type, emissions.length);
    if (frequencyMhz !== usualMhz) flat[own.frequencyMhz] = frequencyMhz;
    if (!isOnePower) flat[own.peakPowerW] = peakPowerW;
    // The closing semicolon keeps Excel from taking a single point for a time of day.
    flat[own.spectrum] = spectrum?.map((point) => `${point.offsetMhz}:${point.attenuationDb};`).join(' ');
  }
  return flat;
}
