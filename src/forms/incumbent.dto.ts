import { checkNesting, Faults } from '../platform/input/faults.js';
import { Field, isObject, ListOf, Nested, Num, OneOf, Text } from '../platform/input/fields.js';
import { inTurns } from '../platform/input/in-turns.js';
import { type Draft, readDraft } from '../platform/input/parse.js';
import { LIMITS } from '../platform/limits.js';
import { type Fault, invalid, Problem } from '../platform/problem.js';
import { t, type Words } from '../platform/words.js';
import { type EmissionType, type Station, STATION_CLASSES, type StationClass } from '../rules/station.js';
import { MaskDto, repeatedTypes, sideLobesAboveBeam, SpectrumPointDto } from './equipment.dto.js';
import { EMISSION_TYPE, GainDbi, LossDb, Positive, StationId, Watts } from './radar-fields.js';
import { IncumbentSiteDto, toSite } from './site.dto.js';

export const CLASS_NAMES: Record<StationClass, Words> = {
  high_performance: t('高性能型', 'High-performance'),
  general_purpose: t('汎用型', 'General-purpose'),
  other: t('その他', 'Other'),
};

const CLASS_ALIASES = {
  ...Object.fromEntries(
    ['', '型', '型レーダー', '型レーダ', '型気象レーダー', '型気象レーダ', '気象レーダー'].flatMap((ending) => [
      [`高性能${ending}`, 'high_performance'],
      [`汎用${ending}`, 'general_purpose'],
    ]),
  ),
  その他: 'other',
};

/** Wider than the band, so that its neighbours fit. It catches a lost digit, or GHz typed for MHz. */
const RADAR_MHZ = { min: 9000, max: 10_000 };

const OF_OTHERS = t('種別が「その他」の場合に限り、必ず記入します。', 'Class other only, and required of it.');

export class EmissionDto {
  @Field(EMISSION_TYPE, { label: t('電波の型式', 'Class of emission'), hint: t('Q0N 又は P0N です。', 'Q0N or P0N.') })
  type!: EmissionType;
  @Positive(1e6, {
    label: t('周波数', 'Frequency'),
    unit: 'MHz',
    hint: t('この型式の搬送波の周波数です。', 'Of this carrier.'),
  })
  frequencyMhz!: number;
  @Watts({
    label: t('空中線電力', 'Peak power'),
    unit: 'W',
    hint: t('両偏波の合計です。', 'Both polarisations together.'),
  })
  peakPowerW!: number;
  @ListOf(() => SpectrumPointDto, {
    optional: true,
    label: t('スペクトル', 'Spectrum'),
    hint: t('実測値を記入します。', 'As measured.'),
  })
  spectrum?: SpectrumPointDto[];
}

export class IncumbentAntennaDto {
  @GainDbi({
    label: t('空中線利得', 'Antenna gain'),
    unit: 'dBi',
    hint: t('主ビーム方向の利得です。', 'Of the main beam.'),
  })
  gainDbi!: number;
  @GainDbi({
    optional: true,
    label: t('15度以遠利得', 'Gain beyond 15°'),
    unit: 'dBi',
    hint: t(
      'レーダーでは必須です。「その他」で省略すると、空中線利得と同じとします。',
      'Required of a radar. For class other, the antenna gain when left out.',
    ),
  })
  gainBeyond15DegDbi?: number;
  @LossDb({
    optional: true,
    label: t('送信損失', 'Transmit loss'),
    unit: 'dB',
    hint: t(
      'レーダーでは必須です。「その他」で省略すると 0 とします。',
      'Required of a radar. For class other, 0 when left out.',
    ),
  })
  transmitLossDb?: number;
  @LossDb({
    label: t('受信損失', 'Receive loss'),
    unit: 'dB',
    hint: t('空中線から受信機までの給電線などの損失です。', 'Of the feeder, from the antenna to the receiver.'),
  })
  receiveLossDb!: number;

  static check(antenna: Draft<IncumbentAntennaDto>): Iterable<Fault> {
    return sideLobesAboveBeam(antenna);
  }
}

export class IncumbentDto {
  @StationId({
    label: t('識別子', 'Station id'),
    hint: t('登録済みの識別子を指定すると、その局を置き換えます。', 'A known id replaces that station.'),
  })
  id!: string;
  @OneOf(STATION_CLASSES, {
    aliases: CLASS_ALIASES,
    names: CLASS_NAMES,
    label: t('種別', 'Class'),
    hint: t('種別により、適用する干渉の許容値が決まります。', 'It decides which limit protects the station.'),
  })
  class!: StationClass;
  @Text({
    label: t('免許人', 'Licensee'),
    hint: t('免許人の氏名又は名称です。', 'The name of whoever holds its licence.'),
  })
  licensee!: string;
  @Nested(() => IncumbentSiteDto, {
    label: t('設置場所', 'Site'),
    hint: t('空中線の位置と高さです。', 'Where the antenna stands, and how high.'),
  })
  site!: IncumbentSiteDto;
  @Positive(1e6, {
    label: t('中心周波数', 'Centre frequency'),
    unit: 'MHz',
    hint: t('受信する帯域の中心です。', 'The middle of the band that it receives.'),
  })
  centreFrequencyMhz!: number;
  @ListOf(() => EmissionDto, {
    default: [],
    label: t('発射する電波', 'Emissions'),
    hint: t(
      'Q0N、P0N のいずれかまたは両方です。「その他」では省略できます。',
      'Q0N, P0N or one of each. Class other needs none.',
    ),
  })
  emissions!: EmissionDto[];
  @Nested(() => IncumbentAntennaDto, {
    label: t('空中線', 'Antenna'),
    hint: t('干渉の計算に用いる利得と損失です。', 'The gains and losses that its links are worked out from.'),
  })
  antenna!: IncumbentAntennaDto;
  @Nested(() => MaskDto, {
    optional: true,
    label: t('スペクトルマスク', 'Spectrum mask'),
    hint: t('省略すると、基準のマスクによります。', 'The reference mask when left out.'),
  })
  mask?: MaskDto;
  @Positive(1000, {
    optional: true,
    label: t('観測半径', 'Observation radius'),
    unit: 'km',
    hint: t('高性能型に限ります。', 'High-performance radars only.'),
  })
  observationRadiusKm?: number;
  @Num({
    min: -300,
    max: 100,
    optional: true,
    label: t('許容干渉電力', 'Interference limit'),
    unit: 'dBm',
    hint: OF_OTHERS,
  })
  interferenceLimitDbm?: number;
  @Positive(1e6, { optional: true, label: t('受信帯域幅', 'Receive bandwidth'), unit: 'MHz', hint: OF_OTHERS })
  receiveBandwidthMhz?: number;

  static *check(station: Draft<IncumbentDto>): Iterable<Fault> {
    yield* repeatedTypes(station.emissions);
    if (!station.class) return;
    if (station.class !== 'other') yield* radarFaults(station);
    for (const field of ['interferenceLimitDbm', 'receiveBandwidthMhz'] as const) {
      const given = station[field] !== undefined;
      if (given === (station.class === 'other')) continue;
      yield {
        pointer: `/${field}`,
        detail: given
          ? t('種別が「その他」の場合にのみ記入できます。', 'is only for class other')
          : t('種別が「その他」の場合は入力してください。', 'is required for class other'),
      };
    }
    if (station.class !== 'high_performance' && station.observationRadiusKm !== undefined) {
      yield {
        pointer: '/observationRadiusKm',
        detail: t('高性能型の場合にのみ記入できます。', 'is only for class high_performance'),
      };
    }
  }
}

function* radarFaults({ centreFrequencyMhz, emissions, antenna }: Draft<IncumbentDto>): Iterable<Fault> {
  if (emissions?.length === 0)
    yield {
      pointer: '/emissions',
      detail: t(
        'レーダーでは、Q0N、P0N のいずれかまたは両方を指定してください。',
        'must name Q0N, P0N or both for a radar',
      ),
    };
  for (const field of ['gainBeyond15DegDbi', 'transmitLossDb'] as const) {
    if (antenna && antenna[field] === undefined)
      yield { pointer: `/antenna/${field}`, detail: t('入力してください。', 'is required') };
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
      detail: t(
        `${frequencyMhz} MHz になっています。レーダーの周波数は ${RADAR_MHZ.min}～${RADAR_MHZ.max} MHz の範囲で入力してください。`,
        `is ${frequencyMhz} MHz, but a radar must be within ${RADAR_MHZ.min}–${RADAR_MHZ.max} MHz`,
      ),
    };
  }
}

export const GRANTED_HERE = t(
  'このシステムで免許した局は、既設局として取り込めません。既設局だけを書き出してください（?origin=incumbent）。',
  'marks a station that was granted here, not an incumbent; export with ?origin=incumbent',
);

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
  if (items.length === 0)
    throw invalid([{ pointer: '', detail: t('無線局を1局以上指定してください。', 'must hold at least one station') }]);
  if (items.length > LIMITS.importRows) {
    throw new Problem(
      413,
      t(
        `一度に取り込めるのは${LIMITS.importRows}局までです。`,
        `An import may hold at most ${LIMITS.importRows} stations.`,
      ),
    );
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
    faults.add({
      pointer: `${at}/id`,
      detail: t(`識別子 ${draft.id} が、前の局と重複しています。`, `repeats ${draft.id}, the id of an earlier station`),
    });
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
