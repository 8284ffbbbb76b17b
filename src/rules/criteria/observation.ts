import { noiseDbm, rainEchoDbm } from '../../radio/radar-equation.js';
import { echoRangeM } from '../../radio/units.js';
import { atLeast, shown } from '../limits.js';
import type { DeclaredEmission, Particulars } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { CriterionResult } from '../screening-result.js';
import type { EmissionType } from '../station.js';
import { verdict } from './catalogue.js';
import { allOf, figure, sentences } from './checks.js';
import { powerPerPolarisationW, pulseTimeUs } from './equipment.js';

export interface PulseEcho {
  type: EmissionType;
  rangeKm: number;
  echoDbm: number;
  snrDb: number;
}

/** Clauses (ア)E(F) and (G): what the radar can observe. */
export const observationCriteria = (particulars: Particulars, ruleBook: RuleBook): CriterionResult[] => [
  sensitivity(particulars, ruleBook),
  rangeResolution(particulars, ruleBook),
];

/** Each pulse at the far end of the ranges that it serves: the short one fills the zone where the long one is blind. */
export function echoesOf({ transmitter, antenna, receiver }: Particulars, ruleBook: RuleBook): PulseEcho[] {
  const { rangeKm: fullRangeKm, rainMmPerH, attenuationDbPerKm } = ruleBook.observation;
  const longestFirst = transmitter.emissions.toSorted((a, b) => b.pulseWidthUs - a.pulseWidthUs);
  return longestFirst.map((emission, i) => {
    const rangeKm = i === 0 ? fullRangeKm : blindZoneOf(longestFirst[i - 1]) / 1000;
    const echoDbm = rainEchoDbm({
      powerW: powerPerPolarisationW(emission, transmitter),
      gainDbi: antenna.gainDbi,
      beamwidthDeg: antenna.beamwidthDeg,
      pulseWidthUs: emission.pulseWidthUs,
      frequencyMhz: ruleBook.propagation.frequencyMhz,
      rangeM: 1000 * rangeKm,
      rainMmPerH,
      lossDb: antenna.transmitLossDb + antenna.receiveLossDb + 2 * attenuationDbPerKm * rangeKm,
    });
    const snrDb = echoDbm - noiseDbm(receiver.noiseBandwidthMhz, receiver.noiseFigureDb);
    return { type: emission.type, rangeKm, echoDbm, snrDb };
  });
}

const blindZoneOf = ({ pulseWidthUs }: DeclaredEmission): number => echoRangeM(pulseWidthUs);

export function sensitivity(particulars: Particulars, ruleBook: RuleBook): CriterionResult {
  const { transmitter } = particulars;
  const limits = ruleBook.observation;
  const pulses = echoesOf(particulars, ruleBook);
  const blindZoneM = Math.min(...transmitter.emissions.map(blindZoneOf));
  const listeningRangeKm = Math.max(0, echoRangeM(1e6 / transmitter.prfHz - pulseTimeUs(transmitter)) / 1000);
  const checks = [
    ...pulses.map(({ type, rangeKm, snrDb }) => {
      const name = {
        ja: `${shown(rangeKm)} km 先の ${limits.rainMmPerH} mm/h の降水に対する ${type} の信号対雑音比`,
        en: `The ${type} signal-to-noise ratio for ${limits.rainMmPerH} mm/h at ${shown(rangeKm)} km`,
      };
      return figure(name, snrDb, 'dB', { atLeast: limits.leastSnrDb });
    }),
    figure({ ja: '近距離の不感距離', en: 'The blind zone' }, blindZoneM, 'm', { atMost: limits.blindZoneM }),
    figure({ ja: 'パルス間に受信できる距離', en: 'The range heard between pulses' }, listeningRangeKm, 'km', {
      atLeast: limits.rangeKm,
    }),
  ];
  const result = allOf('sensitivity', checks, { pulses, blindZoneM, listeningRangeKm, limits }, 'needs_review');
  if (result.outcome === 'met') return result;
  const review = {
    ja: 'パルス積分等により補えるかの確認を要する。',
    en: 'An examiner must judge whether pulse integration or other means make up for it.',
  };
  return { ...result, message: sentences(result.message, review) };
}

function rangeResolution({ transmitter, receiver }: Particulars, ruleBook: RuleBook): CriterionResult {
  const { rangeResolutionM } = receiver;
  const requiredM = ruleBook.receiver.rangeResolutionM;
  const reading = ruleBook.readings.rangeResolution;
  const plainPulse = transmitter.emissions.find(({ type }) => type === 'P0N');
  const finestM = plainPulse ? echoRangeM(plainPulse.pulseWidthUs) : null;
  const evidence = { rangeResolutionM, requiredM, finestM, reading };

  if (finestM !== null && !atLeast(rangeResolutionM, finestM)) {
    const [declared, finest] = [shown(rangeResolutionM, finestM), shown(finestM, rangeResolutionM)];
    const message = {
      ja: `距離分解能は ${declared} m（基準 ${requiredM} m）とされているが、P0N のパルス幅で得られる ${finest} m より細かいため、確認を要する。`,
      en: `The range resolution is declared as ${declared} m (requirement: ${requiredM} m), finer than the ${finest} m that the P0N pulse allows. An examiner must check it.`,
    };
    return verdict('range-resolution', 'needs_review', message, evidence);
  }

  const limit = { open: { exactly: requiredM }, at_most: { atMost: requiredM }, at_least: { atLeast: requiredM } };
  const check = figure({ ja: '距離分解能', en: 'The range resolution' }, rangeResolutionM, 'm', limit[reading]);
  if (check.ok || reading !== 'open') return allOf('range-resolution', [check], evidence);
  const declared = shown(rangeResolutionM, requiredM);
  const message = {
    ja: `距離分解能は ${declared} m である。基準の「${requiredM}m 以上」は数値とも性能とも読めるため、審査官の判断を要する。`,
    en: `The range resolution is ${declared} m. "${requiredM} m or more" may mean coarser or finer, so an examiner must judge.`,
  };
  return verdict('range-resolution', 'needs_review', message, evidence);
}
