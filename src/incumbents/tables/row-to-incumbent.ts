import { GRANTED_HERE } from '../../forms/incumbent.dto.js';
import { toHalfWidth } from '../../platform/input/typed.js';
import type { Values as ValuesBy } from '../../platform/tables/values.js';
import { t, type Words } from '../../platform/words.js';
import { EMISSION_TYPES, type EmissionType } from '../../rules/station.js';
import { COLUMN_LIST, type ColumnName, EMISSION_COLUMNS, usualCarrierMhz } from './columns.js';

type Values = ValuesBy<ColumnName>;
type Refuse = (column: ColumnName, detail: Words) => void;

export interface RowReading {
  /** In the shape of the JSON form, which judges it. */
  incumbent: Record<string, unknown>;
  /** The column from which a field of `incumbent` came. */
  columnOf: (pointer: string) => ColumnName | undefined;
}

const BY_POINTER = new Map(COLUMN_LIST.flatMap(([name, { path }]) => (path ? [[`/${path.join('/')}`, name]] : [])));

export function rowToIncumbent(values: Values, refuse: Refuse): RowReading {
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

/** An emission as a licence writes it: 2M50 Q0N is Q0N with its occupied bandwidth before it. */
const DESIGNATION = /(\d{1,3}[HKMG]\d{0,3}\s*)?([PQ])[0OØ]N(?:[A-KNW-X]N\b)?/g;
const JOINERS = /[\s,;/+&、・()]|及び|および|と|AND|[長短]パルス/g;

function readTypes(values: Values, refuse: Refuse): EmissionType[] {
  const text = String(values.emissions ?? '')
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[_-]/g, '');
  const found = [...text.matchAll(DESIGNATION)];
  const types = [...new Set(found.map(([, , letter]) => `${letter}0N` as EmissionType))];
  // One type may be listed for each of its bandwidths.
  const repeats = new Set(found.map(([, bandwidth = '', letter]) => bandwidth + letter)).size < found.length;
  if (repeats || text.replace(DESIGNATION, '').replace(JOINERS, '') !== '') {
    refuse(
      'emissions',
      t('Q0N、P0N のいずれかまたは両方を、一度ずつ記載してください。', 'must be Q0N, P0N or both, each once'),
    );
  } else if (types.length === 0 && values.peakPowerW !== undefined) {
    refuse(
      'emissions',
      t('空中線電力を記載するときは、電波の型式も記載してください。', 'is required when a power is given'),
    );
  }
  for (const type of EMISSION_TYPES.filter((other) => !types.includes(other))) {
    const detail = t(
      `値がありますが、電波の型式に ${type} がありません。`,
      `is filled in, but the emissions do not name ${type}`,
    );
    for (const name of Object.values(EMISSION_COLUMNS[type])) if (values[name] !== undefined) refuse(name, detail);
  }
  return types;
}

function readEmission(type: EmissionType, count: number, values: Values, refuse: Refuse): object {
  const own = EMISSION_COLUMNS[type];
  const centre = values.centreFrequencyMhz;
  const points = toHalfWidth(String(values[own.spectrum] ?? ''))
    .split(/[\s;]+/)
    .filter(Boolean);
  // A comma could be a decimal mark, a thousands separator or the end of a point.
  if (points.some((point) => !/^[^:,]+:[^:,]+$/.test(point))) {
    refuse(
      own.spectrum,
      t(
        '「7.5:62; 10:70」のように、MHz:dB の組を並べてください。小数点はピリオドにします。',
        'must be points of MHz:dB with decimal points, such as 7.5:62; 10:70',
      ),
    );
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
