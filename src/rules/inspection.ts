import { addMonths, type Day } from './calendar.js';
import { CRITERIA } from './criteria/catalogue.js';
import { figure, sentences } from './criteria/checks.js';
import {
  bandwidthOf,
  leastSpuriousDb,
  type Measurable,
  receiverEmissionOf,
  tooWeakForTheTable,
} from './criteria/quality.js';
import { judgeQualification } from './operator.js';
import type { Transmitter } from './particulars.js';
import type { CurrentRuleBook } from './rule-book.js';
import type { Assignment, Bilingual, CriterionResult, Outcome } from './screening-result.js';
import type { EmissionType } from './station.js';

/** What the station was authorised to send (指定事項). */
export interface Designation {
  transmitter: Transmitter;
  assignment: Assignment;
}

/** One emission as an inspector found it. */
export interface Measurement {
  type: EmissionType;
  frequencyMhz?: number;
  occupiedBandwidthMhz?: number;
  peakPowerW?: number;
  /** Under the mean power. */
  outOfBandDb?: number;
  /** Under the peak power. */
  spuriousDb?: number;
}

export interface Observations {
  measurements?: readonly Measurement[];
  receiverEmissionNw?: number;
  operatorQualification?: string;
}

export type InspectedItem =
  'emission' | 'frequency' | 'bandwidth' | 'power' | 'out-of-band' | 'spurious' | 'receiver-emission' | 'operator';

const CLAUSES: Record<InspectedItem, string> = {
  emission: '電波法8条1項',
  frequency: CRITERIA['equipment.tolerance'].clause,
  bandwidth: CRITERIA['equipment.bandwidth'].clause,
  power: '無線設備規則14条1項',
  'out-of-band': CRITERIA['equipment.spurious'].clause,
  spurious: CRITERIA['equipment.spurious'].clause,
  'receiver-emission': CRITERIA['receiver.emission'].clause,
  operator: '電波法施行令3条',
};

/** `not_met` is outside a limit. `needs_review` is what the figures leave open, such as one that was not measured. */
export interface InspectionResult extends CriterionResult {
  id: InspectedItem;
  /** The emission that it is about, if it is about one. */
  type?: EmissionType;
  /** A JSON Pointer to what was judged, within the observations. */
  pointer: string;
}

type Subject = Pick<InspectionResult, 'id' | 'type' | 'pointer'>;

/** Judges all that an inspection reports, and nothing that it does not: a bare pass or fail has no results. */
export function judgeInspection(
  designation: Designation,
  { measurements, receiverEmissionNw, operatorQualification }: Observations,
  ruleBook: CurrentRuleBook,
): InspectionResult[] {
  const results = (measurements ?? []).flatMap((each, index) =>
    judgeEmission(each, `/measurements/${index}`, designation, ruleBook),
  );
  for (const { type } of designation.assignment.carriers) {
    if (!measurements?.length || measurements.some((each) => each.type === type)) continue;
    const message = {
      ja: `指定された電波の型式 ${type} が測定されていない。`,
      en: `${type} is designated, but was not measured.`,
    };
    results.push(resultOf({ id: 'emission', type, pointer: '/measurements' }, 'needs_review', message));
  }
  if (receiverEmissionNw !== undefined) {
    const emission = receiverEmissionOf(receiverEmissionNw, ruleBook.quality);
    results.push(measured({ id: 'receiver-emission', pointer: '/receiverEmissionNw' }, emission));
  }
  if (operatorQualification !== undefined) {
    const { outcome, message } = judgeQualification(operatorQualification);
    results.push(resultOf({ id: 'operator', pointer: '/operatorQualification' }, outcome, message));
  }
  return results;
}

function judgeEmission(
  measurement: Measurement,
  at: string,
  { transmitter, assignment }: Designation,
  { quality }: CurrentRuleBook,
): InspectionResult[] {
  const { type, frequencyMhz, occupiedBandwidthMhz, peakPowerW, outOfBandDb, spuriousDb } = measurement;
  const about = (id: Subject['id'], field: keyof Measurement): Subject => ({ id, type, pointer: `${at}/${field}` });
  const designatedMhz = assignment.carriers.find((each) => each.type === type)?.frequencyMhz;
  const designatedW = transmitter.emissions.find((each) => each.type === type)?.peakPowerW;
  if (designatedMhz === undefined || designatedW === undefined) {
    const message = {
      ja: `電波の型式 ${type} は、この無線局に指定されていない。`,
      en: `${type} is not designated for this station.`,
    };
    return [resultOf(about('emission', 'type'), 'not_met', message)];
  }

  const { over, under } = quality.powerPercent;
  const outsideTable = tooWeakForTheTable(transmitter, quality);
  const unwanted = (
    subject: Subject,
    name: Bilingual,
    value: number | undefined,
    atLeast: number,
  ): InspectionResult => {
    const result = measured(subject, { name, value, unit: 'dB', limit: { atLeast } });
    if (!outsideTable || value === undefined) return result;
    return { ...result, outcome: 'needs_review', message: sentences(result.message, outsideTable) };
  };
  return [
    measured(about('frequency', 'frequencyMhz'), {
      name: {
        ja: `${type} の指定周波数（${designatedMhz} MHz）からの偏差`,
        en: `The ${type} frequency's deviation from the designated ${designatedMhz} MHz`,
      },
      value: frequencyMhz === undefined ? undefined : (1e6 * Math.abs(frequencyMhz - designatedMhz)) / designatedMhz,
      unit: 'ppm',
      limit: { atMost: quality.tolerancePpm },
    }),
    measured(about('bandwidth', 'occupiedBandwidthMhz'), bandwidthOf(type, occupiedBandwidthMhz, quality)),
    measured(about('power', 'peakPowerW'), {
      name: {
        ja: `${type} の空中線電力（指定 ${designatedW} W）`,
        en: `The ${type} power, designated at ${designatedW} W,`,
      },
      value: peakPowerW,
      unit: 'W',
      limit: { least: (designatedW * (100 - under)) / 100, most: (designatedW * (100 + over)) / 100 },
    }),
    unwanted(
      about('out-of-band', 'outOfBandDb'),
      { ja: `${type} の帯域外領域における減衰量`, en: `The ${type} out-of-band attenuation` },
      outOfBandDb,
      quality.unwanted.outOfBandDb,
    ),
    unwanted(
      about('spurious', 'spuriousDb'),
      { ja: `${type} のスプリアス領域における減衰量`, en: `The ${type} spurious attenuation` },
      spuriousDb,
      leastSpuriousDb(designatedW, peakPowerW ?? designatedW, quality),
    ),
  ];
}

function measured(subject: Subject, { name, value, unit, limit }: Measurable): InspectionResult {
  const evidence = { value: value ?? null, unit, limit };
  if (value === undefined) {
    const message = { ja: `${name.ja}は測定されていない。`, en: `${name.en} was not measured.` };
    return resultOf(subject, 'needs_review', message, evidence);
  }
  const { ok, ...message } = figure(name, value, unit, limit);
  return resultOf(subject, ok ? 'met' : 'not_met', message, evidence);
}

function resultOf(subject: Subject, outcome: Outcome, message: Bilingual, evidence = {}): InspectionResult {
  return { ...subject, clause: CLAUSES[subject.id], outcome, message, evidence };
}

/** 電波法施行規則41条の4 and 別表第五号: every five years. The first, unless the bureau sets it, is counted from the licence. */
export const periodicInspectionAfter = (day: Day): Day => addMonths(day, 5 * 12);

/** 電波法施行規則41条の4: within three months either side of the day on which it falls due. Both ends count. */
export function periodicInspectionWindow(dueOn: Day): { opensOn: Day; closesOn: Day } {
  return { opensOn: addMonths(dueOn, -3), closesOn: addMonths(dueOn, 3) };
}
