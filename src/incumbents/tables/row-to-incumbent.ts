import { GRANTED_HERE } from '../../forms/incumbent.dto.js';
import { EMISSION_TYPE } from '../../forms/radar-fields.js';
import { toHalfWidth } from '../../platform/input/typed.js';
import { type DecimalMark, readQuantity } from '../../platform/tables/numbers.js';
import type { Cell } from '../../platform/tables/table.js';
import { EMISSION_TYPES, type EmissionType } from '../../rules/station.js';
import { type Column, COLUMN_LIST, type ColumnName, COLUMNS, EMISSION_COLUMNS, usualCarrierMhz } from './columns.js';
import type { Heading } from './header.js';

type Values = Partial<Record<ColumnName, string | number>>;
type Refuse = (column: ColumnName, detail: string) => void;

export interface RowReading {
  /** In the shape of the JSON form, which judges it. */
  incumbent: Record<string, unknown>;
  /** The column from which a field of `incumbent` came. */
  columnOf: (pointer: string) => ColumnName | undefined;
}

const FREE_TEXT = new Set<ColumnName>(['id', 'licensee', 'name', 'municipality']);
const BY_POINTER = new Map(COLUMN_LIST.flatMap(([name, { path }]) => (path ? [[`/${path.join('/')}`, name]] : [])));

export function rowToIncumbent(
  cells: Cell[],
  headings: Iterable<Heading>,
  mark: DecimalMark | undefined,
  refuse: Refuse,
): RowReading {
  const values: Values = {};
  for (const heading of headings) {
    const value = readCell(cells[heading.index], heading, mark);
    if (typeof value === 'object') refuse(heading.name, value.fault);
    else values[heading.name] = value;
  }
  if (values.channel !== undefined) refuse('channel', GRANTED_HERE);

  const incumbent: Record<string, unknown> = { site: {}, antenna: {} };
  for (const [name, { path }] of COLUMN_LIST) {
    if (!path || values[name] === undefined) continue;
    const owner = path.length === 1 ? incumbent : ((incumbent[path[0]] ??= {}) as Record<string, unknown>);
    owner[path[path.length - 1]] = values[name];
  }
  const types = readTypes(values, refuse);
  incumbent.emissions = types.map((type) => readEmission(type, types.length, values, refuse));

  const columnOf = (pointer: string): ColumnName | undefined => {
    const [, part, index, field] = pointer.split('/');
    if (part !== 'emissions') return BY_POINTER.get(pointer);
    if (field !== 'frequencyMhz' && field !== 'peakPowerW' && field !== 'spectrum') return 'emissions';
    const own = EMISSION_COLUMNS[types[Number(index)]][field];
    if (values[own] !== undefined) return own;
    return field === 'peakPowerW' ? 'peakPowerW' : 'centreFrequencyMhz';
  };
  return { incumbent, columnOf };
}

/** People fill a cell that does not apply with a dash. */
export function isBlank(cell: Cell): boolean {
  return cell === undefined || (typeof cell === 'string' && /^[-－−–—―ー]$/.test(cell));
}

function readCell(cell: Cell, { name, unit }: Heading, mark: DecimalMark | undefined): Cell {
  if (cell === undefined || typeof cell === 'object') return cell;
  if (FREE_TEXT.has(name)) return String(cell);
  if (isBlank(cell)) return undefined;
  const { units }: Column = COLUMNS[name];
  if (units) return readQuantity(cell, units, unit, mark);
  // No angle has thousands, so its comma is a decimal mark in any file.
  return name === 'latitude' || name === 'longitude' ? String(cell).replace(/(?<=\d),(?=\d)/, '.') : String(cell);
}

function readTypes(values: Values, refuse: Refuse): EmissionType[] {
  const words = String(values.emissions ?? '').split(/[\s,;/+&、，；／・＋]+/);
  const typed = words.filter(Boolean).map((word) => EMISSION_TYPE.tidy?.(word));
  const types = EMISSION_TYPES.filter((type) => typed.includes(type));
  if (types.length < typed.length) refuse('emissions', 'must be Q0N, P0N or both, each once');
  if (typed.length === 0 && values.peakPowerW !== undefined) refuse('emissions', 'is required when a power is given');
  for (const type of EMISSION_TYPES.filter((other) => !types.includes(other))) {
    for (const name of Object.values(EMISSION_COLUMNS[type])) {
      if (values[name] !== undefined) refuse(name, `is filled in, but the emissions do not name ${type}`);
    }
  }
  return types.sort((a, b) => typed.indexOf(a) - typed.indexOf(b));
}

function readEmission(type: EmissionType, count: number, values: Values, refuse: Refuse): object {
  const own = EMISSION_COLUMNS[type];
  const centre = values.centreFrequencyMhz;
  const points = toHalfWidth(String(values[own.spectrum] ?? ''))
    .split(/[\s;]+/)
    .filter(Boolean);
  // A comma could be a decimal mark, a thousands separator or the end of a point.
  if (points.some((point) => !/^[^:,]+:[^:,]+$/.test(point))) {
    refuse(own.spectrum, 'must be points of MHz:dB with decimal points, such as 7.5:62; 10:70');
  }
  return {
    type,
    frequencyMhz:
      values[own.frequencyMhz] ?? (typeof centre === 'number' ? usualCarrierMhz(centre, type, count) : undefined),
    peakPowerW: values[own.peakPowerW] ?? values.peakPowerW,
    spectrum:
      points.length === 0
        ? undefined
        : points.map((point) => point.split(':')).map(([offsetMhz, attenuationDb]) => ({ offsetMhz, attenuationDb })),
  };
}
