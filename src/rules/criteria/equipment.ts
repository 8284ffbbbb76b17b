import { dbmOf } from '../../radio/units.js';
import type { Antenna, DeclaredEmission, Particulars, Transmitter } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { CriterionResult } from '../screening-result.js';
import { allOf, fact, figure } from './checks.js';

type Limits = RuleBook['equipment'];

/** Clause (ア)B: the equipment conforms to 無線設備規則 第49条の4の2の2. */
export function equipmentCriteria({ transmitter, antenna }: Particulars, { equipment }: RuleBook): CriterionResult[] {
  return [
    power(transmitter, equipment),
    eirp(transmitter, antenna, equipment),
    amplifier(transmitter),
    beam(antenna, equipment),
    blanking(transmitter),
    pulses(transmitter, equipment),
    mask(transmitter, equipment),
  ];
}

/** The power in the stronger polarisation. */
export function powerPerPolarisationW(emission: DeclaredEmission, { polarisation }: Transmitter): number {
  if (polarisation !== 'dual') return emission.peakPowerW;
  return emission.maxPowerPerPolarisationW ?? emission.peakPowerW / 2;
}

export const pulseTimeUs = ({ emissions }: Transmitter): number =>
  emissions.reduce((sum, { pulseWidthUs }) => sum + pulseWidthUs, 0);

/** At the transmitter's output. */
export const meanPowerW = ({ emissions, prfHz }: Transmitter): number =>
  (emissions.reduce((sum, { peakPowerW, pulseWidthUs }) => sum + peakPowerW * pulseWidthUs, 0) * prfHz) / 1e6;

function power(transmitter: Transmitter, { powerW }: Limits): CriterionResult {
  const { polarisation } = transmitter;
  const limitW = polarisation === 'dual' ? powerW.dual : powerW.single;
  const emissions = transmitter.emissions.map((emission) => ({
    type: emission.type,
    peakPowerW: emission.peakPowerW,
    perPolarisationW: powerPerPolarisationW(emission, transmitter),
  }));
  const checks = emissions.flatMap(({ type, peakPowerW, perPolarisationW }) => {
    const total = figure({ ja: `${type} の空中線電力`, en: `The ${type} power` }, peakPowerW, 'W', { atMost: limitW });
    if (polarisation !== 'dual') return [total];
    const name = { ja: `${type} の一偏波当たりの電力`, en: `The ${type} power in one polarisation` };
    return [total, figure(name, perPolarisationW, 'W', { atMost: powerW.perPolarisation })];
  });
  return allOf('equipment.power', checks, {
    polarisation,
    emissions,
    limitW,
    perPolarisationLimitW: powerW.perPolarisation,
  });
}

function eirp({ emissions, polarisation }: Transmitter, antenna: Antenna, limits: Limits): CriterionResult {
  const limitDbm = limits.eirpDbm[polarisation === 'dual' ? 'dual' : 'single'];
  const fedDbm = dbmOf(Math.max(...emissions.map(({ peakPowerW }) => peakPowerW))) - antenna.transmitLossDb;
  const eirpDbm = {
    mainBeam: fedDbm + antenna.gainDbi,
    at3Deg: fedDbm + antenna.gainAt3DegDbi,
    beyond15Deg: fedDbm + antenna.gainBeyond15DegDbi,
  };
  const directions = [
    ['mainBeam', '主指向方向', 'in the main beam'],
    ['at3Deg', '主指向方向から 3 度離れた方向', '3° off the beam'],
    ['beyond15Deg', '主指向方向から 15 度離れた方向', '15° off the beam'],
  ] as const;
  const checks = directions.map(([key, ja, en]) =>
    figure({ ja: `${ja}の等価等方輻射電力`, en: `The EIRP ${en}` }, eirpDbm[key], 'dBm', { atMost: limitDbm[key] }),
  );
  return allOf('equipment.eirp', checks, { eirpDbm, limitDbm });
}

function amplifier({ solidState }: Transmitter): CriterionResult {
  const check = fact(
    solidState,
    { ja: '終段増幅器に固体素子を用いている。', en: 'The final amplifier is solid-state.' },
    {
      ja: '終段増幅器には固体素子を用いなければならないが、用いていない。',
      en: 'The final amplifier must be solid-state, and is not.',
    },
  );
  return allOf('equipment.amplifier', [check], { solidState });
}

function beam({ beamwidthDeg, crossPolarDiscriminationDb }: Antenna, limits: Limits): CriterionResult {
  const width = { ja: '水平面の主輻射の角度の幅', en: 'The beamwidth' };
  const discrimination = { ja: '交差偏波識別度', en: 'The cross-polar discrimination' };
  const checks = [
    figure(width, beamwidthDeg, '°', { atMost: limits.beamwidthDeg }),
    figure(discrimination, crossPolarDiscriminationDb, 'dB', { atLeast: limits.crossPolarDiscriminationDb }),
  ];
  return allOf('equipment.antenna', checks, {
    beamwidthDeg,
    crossPolarDiscriminationDb,
    limits: { beamwidthDeg: limits.beamwidthDeg, crossPolarDiscriminationDb: limits.crossPolarDiscriminationDb },
  });
}

function blanking({ sectorBlanking }: Transmitter): CriterionResult {
  const check = fact(
    sectorBlanking,
    {
      ja: '特定の方向への発射を停止し、又は送信電力を制限する機能を有する。',
      en: 'The transmitter can stop or limit emission toward a direction.',
    },
    {
      ja: '特定の方向への発射を停止し、又は送信電力を制限する機能が必要であるが、これを有しない。',
      en: 'The transmitter must be able to stop or limit emission toward a direction, and cannot.',
    },
  );
  return allOf('equipment.blanking', [check], { sectorBlanking });
}

function pulses(transmitter: Transmitter, limits: Limits): CriterionResult {
  const { emissions, prfHz } = transmitter;
  const dutyPercent = (pulseTimeUs(transmitter) * prfHz) / 1e4;
  const checks = [
    ...emissions.map(({ type, pulseWidthUs }) =>
      figure(
        { ja: `${type} のパルス幅`, en: `The ${type} pulse width` },
        pulseWidthUs,
        'µs',
        limits.pulseWidthUs[type],
      ),
    ),
    figure({ ja: 'パルス繰り返し周波数', en: 'The pulse repetition frequency' }, prfHz, 'Hz', { atMost: limits.prfHz }),
    figure({ ja: '衝撃係数', en: 'The duty cycle' }, dutyPercent, '%', { atMost: limits.dutyPercent }),
  ];
  return allOf('equipment.pulses', checks, {
    emissions: emissions.map(({ type, pulseWidthUs }) => ({ type, pulseWidthUs })),
    prfHz,
    dutyPercent,
    limits: { pulseWidthUs: limits.pulseWidthUs, prfHz: limits.prfHz, dutyPercent: limits.dutyPercent },
  });
}

function mask({ mask: { adjacentDb, alternateDb } }: Transmitter, limits: Limits): CriterionResult {
  const adjacent = { ja: '中心周波数から ±3.75 MHz 以上離れた周波数での減衰量', en: 'The attenuation from ±3.75 MHz' };
  const alternate = { ja: '中心周波数から ±8.75 MHz 以上離れた周波数での減衰量', en: 'The attenuation from ±8.75 MHz' };
  const checks = [
    figure(adjacent, adjacentDb, 'dB', { atLeast: limits.mask.adjacentDb }),
    figure(alternate, alternateDb, 'dB', { atLeast: limits.mask.alternateDb }),
  ];
  return allOf('equipment.mask', checks, { adjacentDb, alternateDb, limits: limits.mask });
}
