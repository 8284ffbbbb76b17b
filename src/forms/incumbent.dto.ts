import { checkNesting, Faults } from '../platform/input/faults.js';
import { Field, isObject, ListOf, Nested, Num, OneOf, Text } from '../platform/input/fields.js';
import { inTurns } from '../platform/input/in-turns.js';
import { type Draft, readDraft } from '../platform/input/parse.js';
import { LIMITS } from '../platform/limits.js';
import { type Fault, invalid, Problem } from '../platform/problem.js';
import { type EmissionType, type Station, STATION_CLASSES, type StationClass } from '../rules/station.js';
import { MaskDto, repeatedTypes, sideLobesAboveBeam, SpectrumPointDto } from './equipment.dto.js';
import { EMISSION_TYPE, GainDbi, LossDb, Positive, StationId, Watts } from './radar-fields.js';
import { IncumbentSiteDto, toSite } from './site.dto.js';

const CLASS_ALIASES = {
  高性能型: 'high_performance',
  高性能型気象レーダー: 'high_performance',
  汎用型: 'general_purpose',
  汎用型気象レーダー: 'general_purpose',
  その他: 'other',
};

/** Wider than the band, so that its neighbours fit. It catches a lost digit, or GHz typed for MHz. */
const RADAR_MHZ = { min: 9000, max: 10_000 };

export class EmissionDto {
  @Field(EMISSION_TYPE) type!: EmissionType;
  @Positive(1e6) frequencyMhz!: number;
  @Watts({ description: 'Both polarisations together' }) peakPowerW!: number;
  @ListOf(() => SpectrumPointDto, { optional: true, description: 'As measured' }) spectrum?: SpectrumPointDto[];
}

export class IncumbentAntennaDto {
  @GainDbi({ description: 'Main beam' }) gainDbi!: number;
  @GainDbi({ optional: true, description: 'Required of a radar. For class other, gainDbi when left out.' })
  gainBeyond15DegDbi?: number;
  @LossDb({ optional: true, description: 'Required of a radar. For class other, 0 when left out.' })
  transmitLossDb?: number;
  @LossDb() receiveLossDb!: number;

  static check(antenna: Draft<IncumbentAntennaDto>): Iterable<Fault> {
    return sideLobesAboveBeam(antenna);
  }
}

export class IncumbentDto {
  @StationId() id!: string;
  @OneOf(STATION_CLASSES, { aliases: CLASS_ALIASES }) class!: StationClass;
  @Text() licensee!: string;
  @Nested(() => IncumbentSiteDto) site!: IncumbentSiteDto;
  @Positive(1e6) centreFrequencyMhz!: number;
  @ListOf(() => EmissionDto, { default: [], description: 'Q0N, P0N or one of each. Class other needs none.' })
  emissions!: EmissionDto[];
  @Nested(() => IncumbentAntennaDto) antenna!: IncumbentAntennaDto;
  @Nested(() => MaskDto, { optional: true }) mask?: MaskDto;
  @Positive(1000, { optional: true, description: 'Class high_performance only' }) observationRadiusKm?: number;
  @Num({ min: -300, max: 100, optional: true, description: 'Class other only, and required of it' })
  interferenceLimitDbm?: number;
  @Positive(1e6, { optional: true, description: 'Class other only, and required of it' }) receiveBandwidthMhz?: number;

  static *check(station: Draft<IncumbentDto>): Iterable<Fault> {
    yield* repeatedTypes(station.emissions);
    if (!station.class) return;
    if (station.class !== 'other') yield* radarFaults(station);
    for (const field of ['interferenceLimitDbm', 'receiveBandwidthMhz'] as const) {
      const given = station[field] !== undefined;
      if (given === (station.class === 'other')) continue;
      yield { pointer: `/${field}`, detail: given ? 'is only for class other' : 'is required for class other' };
    }
    if (station.class !== 'high_performance' && station.observationRadiusKm !== undefined) {
      yield { pointer: '/observationRadiusKm', detail: 'is only for class high_performance' };
    }
  }
}

function* radarFaults({ centreFrequencyMhz, emissions, antenna }: Draft<IncumbentDto>): Iterable<Fault> {
  if (emissions?.length === 0) yield { pointer: '/emissions', detail: 'must name Q0N, P0N or both for a radar' };
  for (const field of ['gainBeyond15DegDbi', 'transmitLossDb'] as const) {
    if (antenna && antenna[field] === undefined) yield { pointer: `/antenna/${field}`, detail: 'is required' };
  }
  yield* outOfBand('/centreFrequencyMhz', centreFrequencyMhz);
  for (const [index, emission] of (emissions ?? []).entries()) {
    yield* outOfBand(`/emissions/${index}/frequencyMhz`, emission?.frequencyMhz);
  }
}

function* outOfBand(pointer: string, frequencyMhz: number | undefined): Iterable<Fault> {
  if (frequencyMhz !== undefined && (frequencyMhz < RADAR_MHZ.min || frequencyMhz > RADAR_MHZ.max)) {
    yield {
      pointer,
      detail: `is ${frequencyMhz} MHz, but a radar must be within ${RADAR_MHZ.min}–${RADAR_MHZ.max} MHz`,
    };
  }
}

export const GRANTED_HERE = 'marks a station that was granted here, not an incumbent; export with ?origin=incumbent';

/** What the register adds to a station. Ignored, so that its items can be posted back. */
const READ_ONLY = new Set(
  'origin status bureau conditions assignment licenceId registeredAt updatedAt openCases measures'.split(' '),
);

/** One station or a list of them. */
export function parseIncumbents(input: unknown): Station[] {
  return [...readAll(input)];
}

/** The same, but it lets other requests be served during a long list. */
export function parseIncumbentsInTurns(input: unknown): Promise<Station[]> {
  return Array.fromAsync(inTurns(readAll(input)));
}

function* readAll(input: unknown): Generator<Station> {
  const items: unknown[] = Array.isArray(input) ? input : [input];
  if (items.length === 0) throw invalid([{ pointer: '', detail: 'must hold at least one station' }]);
  if (items.length > LIMITS.importRows) {
    throw new Problem(413, `An import may hold at most ${LIMITS.importRows} stations.`);
  }
  checkNesting(input);
  const faults = new Faults();
  const ids = new Set<string>();
  for (const [index, item] of items.entries()) {
    if (faults.isFull) break;
    const before = faults.count;
    const draft = readIncumbent(item, Array.isArray(input) ? `/${index}` : '', ids, faults);
    if (faults.count === before) yield toStation(draft as IncumbentDto);
  }
  faults.throwIfAny();
}

/** Reads one of several stations. `ids` holds those of the earlier ones, and gains this one's. */
export function readIncumbent(
  item: unknown,
  at: string,
  ids: Set<string>,
  faults: Faults,
): Draft<IncumbentDto> | undefined {
  if (isObject(item) && (item.channel !== undefined || isObject(item.assignment))) {
    const pointer = `${at}/${item.channel === undefined ? 'assignment' : 'channel'}`;
    return void faults.add({ pointer, detail: GRANTED_HERE });
  }
  const draft = readDraft(IncumbentDto, item, at, faults, READ_ONLY);
  if (draft?.id === undefined) return draft;
  if (ids.has(draft.id))
    faults.add({ pointer: `${at}/id`, detail: `repeats ${draft.id}, the id of an earlier station` });
  ids.add(draft.id);
  return draft;
}

/** One form for each station, keys in one order, so that importing it again is seen to change nothing. */
export function toStation(dto: IncumbentDto): Station {
  const { gainDbi, gainBeyond15DegDbi = gainDbi, transmitLossDb = 0, receiveLossDb } = dto.antenna;
  return {
    ...dto,
    site: toSite(dto.site),
    emissions: dto.emissions.map(({ spectrum, ...emission }) =>
      spectrum?.length ? { ...emission, spectrum } : emission,
    ),
    antenna: { gainDbi, gainBeyond15DegDbi, transmitLossDb, receiveLossDb },
  };
}
