import { atMost, shown } from '../limits.js';
import type { Particulars, Transmitter } from '../particulars.js';
import type { CurrentRuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import type { EmissionType } from '../station.js';
import { type CriterionId, type Evidence, verdict } from './catalogue.js';
import { allOf, figure, sentences } from './checks.js';
import { meanPowerW } from './equipment.js';

type Limits = CurrentRuleBook['quality'];

/** A figure that an application may declare and an inspection measures, with its limit. */
export interface Measurable {
  name: Bilingual;
  value: number | undefined;
  unit: string;
  limit: Parameters<typeof figure>[3];
}

export const bandwidthOf = (type: EmissionType, value: number | undefined, limits: Limits): Measurable => ({
  name: { ja: `${type} の占有周波数帯幅`, en: `The ${type} occupied bandwidth` },
  value,
  unit: 'MHz',
  limit: { atMost: limits.occupiedBandwidthMhz },
});

export const receiverEmissionOf = (value: number | undefined, limits: Limits): Measurable => ({
  name: { ja: '受信装置が副次的に発する電波', en: "The receiver's own emission" },
  value,
  unit: 'nW',
  limit: { atMost: limits.receiverEmissionNw },
});

/** 別表第三号 15. The rated power chooses the row; the lower row is in µW, so it depends on the power that was sent. */
export function leastSpuriousDb(ratedW: number, sentW: number, { unwanted }: Limits): number {
  if (!atMost(ratedW, unwanted.lowPowerUpToW)) return unwanted.spuriousDb;
  return 10 * Math.log10((1e6 * sentW) / unwanted.lowPowerSpuriousUw);
}

/** Why 別表第三号 15 settles nothing for this transmitter, if it does not. */
export function tooWeakForTheTable(transmitter: Transmitter, { unwanted }: Limits): Bilingual | undefined {
  const meanW = meanPowerW(transmitter);
  if (!atMost(meanW, unwanted.overMeanPowerW)) return undefined;
  const [mean, least] = [shown(meanW, unwanted.overMeanPowerW), unwanted.overMeanPowerW];
  return {
    ja: `この基準は平均電力が ${least} W を超える送信設備のものであるが、平均電力は ${mean} W であるため、適用する許容値の判断を要する。`,
    en: `That requirement is for a mean power over ${least} W, and this is ${mean} W, so an examiner must judge which limit applies.`,
  };
}

/** 無線設備規則 5条 to 7条: the quality of the emission (電波の質). */
export function qualityCriteria({ transmitter }: Particulars, { quality }: CurrentRuleBook): CriterionResult[] {
  return [tolerance(transmitter, quality), bandwidth(transmitter, quality), spurious(transmitter, quality)];
}

/** 無線設備規則 24条1項. */
export function receiverEmissionCriterion({ receiver }: Particulars, { quality }: CurrentRuleBook): CriterionResult {
  const evidence = { emissionNw: receiver.emissionNw ?? null, limitNw: quality.receiverEmissionNw };
  return asDeclared('receiver.emission', [receiverEmissionOf(receiver.emissionNw, quality)], evidence);
}

function tolerance({ frequencyTolerancePpm: value }: Transmitter, { tolerancePpm }: Limits): CriterionResult {
  const name = { ja: '周波数の偏差', en: 'The frequency tolerance' };
  const evidence = { frequencyTolerancePpm: value ?? null, limitPpm: tolerancePpm };
  return asDeclared('equipment.tolerance', [{ name, value, unit: 'ppm', limit: { atMost: tolerancePpm } }], evidence);
}

function bandwidth({ emissions }: Transmitter, limits: Limits): CriterionResult {
  const figures = emissions.map(({ type, occupiedBandwidthMhz }) => bandwidthOf(type, occupiedBandwidthMhz, limits));
  return asDeclared('equipment.bandwidth', figures, {
    emissions: emissions.map(({ type, occupiedBandwidthMhz = null }) => ({ type, occupiedBandwidthMhz })),
    limitMhz: limits.occupiedBandwidthMhz,
  });
}

function spurious(transmitter: Transmitter, limits: Limits): CriterionResult {
  const { outOfBandDb, spuriousDb, emissions } = transmitter;
  // One figure is declared for all emissions, and the strongest needs the most.
  const peakPowerW = Math.max(...emissions.map((emission) => emission.peakPowerW));
  const least = {
    outOfBandDb: limits.unwanted.outOfBandDb,
    spuriousDb: leastSpuriousDb(peakPowerW, peakPowerW, limits),
  };
  const figures: Measurable[] = [
    {
      name: { ja: '帯域外領域における減衰量（平均電力比）', en: 'The out-of-band attenuation under the mean power' },
      value: outOfBandDb,
      unit: 'dB',
      limit: { atLeast: least.outOfBandDb },
    },
    {
      name: { ja: 'スプリアス領域における減衰量（尖頭電力比）', en: 'The spurious attenuation under the peak power' },
      value: spuriousDb,
      unit: 'dB',
      limit: { atLeast: least.spuriousDb },
    },
  ];
  const result = asDeclared('equipment.spurious', figures, {
    outOfBandDb: outOfBandDb ?? null,
    spuriousDb: spuriousDb ?? null,
    peakPowerW,
    meanPowerW: meanPowerW(transmitter),
    limits: least,
  });
  const review = tooWeakForTheTable(transmitter, limits);
  if (!review || result.outcome === 'not_applicable') return result;
  return { ...result, outcome: 'needs_review', message: sentences(result.message, review) };
}

/** Judges the figures that were declared. One that was left out asks for no finding, since the inspection measures it. */
function asDeclared(id: CriterionId, figures: readonly Measurable[], evidence: Evidence): CriterionResult {
  const checks = figures.map(({ name, value, unit, limit }) =>
    value === undefined
      ? {
          ok: true,
          ja: `${name.ja}は申告されていないため、検査において測定する。`,
          en: `${name.en} is not declared; the inspection will measure it.`,
        }
      : figure(name, value, unit, limit),
  );
  return figures.every(({ value }) => value === undefined)
    ? verdict(id, 'not_applicable', sentences(...checks), evidence)
    : allOf(id, checks, evidence);
}
