import { NOTES } from './notes.js';

/**
 * 電波法関係審査基準 別紙2 第2 3(19)ウ as drafted in 2022, and 無線設備規則 第49条の4の2の2 as in force in 2026.
 * Decisions cite this version, so its figures never change: a change in the law is a new edition.
 */
export const FIRST_EDITION = {
  edition: 1 as const,
  version: '2026.1',
  appliesFrom: '2026-01-01',
  notes: NOTES,
  purpose: '公共業務用',
  communicationMatter: '気象業務に関する事項（気象警報に関する事項を除く。）',
  channelPlan: { baseMhz: 9700, spacingMhz: 5, carrierOffsetMhz: 1.25 },
  equipment: {
    powerW: { single: 200, dual: 400, perPolarisation: 200 },
    eirpDbm: {
      single: { mainBeam: 89, at3Deg: 76, beyond15Deg: 62 },
      dual: { mainBeam: 92, at3Deg: 79, beyond15Deg: 65 },
    },
    beamwidthDeg: 4.5,
    crossPolarDiscriminationDb: 25,
    pulseWidthUs: { P0N: { least: 1, most: 5 }, Q0N: { least: 20, most: 50 } },
    prfHz: 5000,
    dutyPercent: 10,
    mask: { adjacentDb: 50, alternateDb: 60 },
  },
  receiver: { noiseBandwidthMhz: 1.2, noiseFigureDb: 4, averagedPulses: 5, rangeResolutionM: 150 },
  operatorArrivalHours: 3,
  observation: { rangeKm: 30, rainMmPerH: 1, leastSnrDb: 0, blindZoneM: 750, attenuationDbPerKm: 0.025 },
  site: {
    highPerformanceRangeKm: 60,
    coverageHeightsM: [1000, 2000],
    elevation: { withinKm: 1, underLowestM: 10, overHighestM: 400 },
  },
  interference: {
    limitDbm: { high_performance: -120, general_purpose: -110 },
    adjacentFromMhz: 3.75,
    alternateFromMhz: 8.75,
    /** Side lobes further under the main beam than this are a claim that an examiner must see measured. */
    referenceSideLobeDb: 35,
    /** Links with less margin than this are reported. */
    reportedMarginDb: 20,
  },
  propagation: {
    frequencyMhz: 9750,
    kFactor: 4 / 3,
    stepKm: 0.25,
    nearEndKm: 1,
    shieldedFromKm: 1,
    shortestRangeM: 10,
  },
  csImage: { oscillatorMhz: 11_200, firstTransponderMhz: 12_508, spacingMhz: 15, widthMhz: 27, transponders: 16 },
};

/** The same law, more of it checked. It replaces the first edition from the same day, so no new screening uses that. */
export const SECOND_EDITION = {
  ...FIRST_EDITION,
  edition: 2 as const,
  version: '2026.2',
  /** The quality of the emission (電波の質), and what a receiver may emit: 無線設備規則 5条 to 7条, 14条 and 24条. */
  quality: {
    tolerancePpm: 20,
    occupiedBandwidthMhz: 2.5,
    unwanted: { overMeanPowerW: 1, outOfBandDb: 40, spuriousDb: 60, lowPowerUpToW: 50, lowPowerSpuriousUw: 50 },
    receiverEmissionNw: 4,
    powerPercent: { over: 20, under: 50 },
  },
  /** 電波法施行規則 21条の4. */
  exposure: { limitMwPerCm2: 1, groundReflection: 2.56 },
};
