import type { Provision, Receiver } from '../particulars.js';
import type { RuleBook } from '../rule-book.js';
import type { Bilingual, CriterionResult } from '../screening-result.js';
import { verdict } from './catalogue.js';
import { allOf, type Check, fact, figure, sentences } from './checks.js';

/** Clause (ウ): the design of the receiver. */
export function receiverCriteria(receiver: Receiver, { receiver: limits }: RuleBook): CriterionResult[] {
  const { noiseBandwidthMhz, noiseFigureDb, sharesAntenna } = receiver;
  const bandwidth = figure({ ja: '等価雑音帯域幅', en: 'The equivalent noise bandwidth' }, noiseBandwidthMhz, 'MHz', {
    exactly: limits.noiseBandwidthMhz,
  });
  const noise = figure({ ja: '雑音指数', en: 'The noise figure' }, noiseFigureDb, 'dB', {
    atMost: limits.noiseFigureDb,
  });
  const antenna = fact(
    sharesAntenna,
    { ja: '受信空中線は送信空中線と同一である。', en: 'One antenna both transmits and receives.' },
    {
      ja: '受信空中線は送信空中線と同一でなければならないが、別の空中線を使用している。',
      en: 'One antenna must both transmit and receive, but the receiver has its own.',
    },
  );
  return [
    allOf('receiver.bandwidth', [bandwidth], { noiseBandwidthMhz, requiredMhz: limits.noiseBandwidthMhz }),
    allOf('receiver.noise-figure', [noise], { noiseFigureDb, limitDb: limits.noiseFigureDb }),
    allOf('receiver.antenna', [antenna], { sharesAntenna }),
    rejection(receiver.rejection, limits.averagedPulses),
  ];
}

const FUNCTIONS = [
  ['polarIsolatedPoint', { ja: '極座標画像孤立点処理', en: 'Removal of isolated points from the polar image' }],
  ['pulseAveraging', { ja: '多反射区間平均化処理', en: 'Averaging over pulses' }],
  ['threePulseIsolatedPoint', { ja: '三反射区間孤立点除去処理', en: 'Removal of isolated points over three pulses' }],
] as const;

function provision(provided: Provision, { ja, en }: Bilingual): Check {
  switch (provided) {
    case 'provided':
      return { ok: true, ja: `${ja}の機能を有する。`, en: `${en} is provided.` };
    case 'equivalent':
      return { ok: true, ja: `${ja}に相当する機能を有するとされている。`, en: `${en} is said to have an equivalent.` };
    case 'none':
      return {
        ok: false,
        ja: `${ja}又はこれに相当する機能が必要であるが、これを有しない。`,
        en: `${en}, or an equivalent, is required and missing.`,
      };
  }
}

function rejection(declared: Receiver['rejection'], leastPulses: number): CriterionResult {
  const checks = FUNCTIONS.map(([key, name]) => provision(declared[key], name));
  if (declared.pulseAveraging === 'provided') {
    const name = { ja: '平均化するパルスの数', en: 'The number of pulses averaged' };
    checks.push(figure(name, declared.averagedPulses ?? 0, '', { atLeast: leastPulses }));
  }
  const result = allOf('receiver.rejection', checks, { ...declared, leastPulses });
  if (result.outcome === 'not_met' || FUNCTIONS.every(([key]) => declared[key] === 'provided')) return result;
  const review = { ja: '相当する機能といえるかの確認を要する。', en: 'An examiner must judge the equivalence.' };
  return verdict('receiver.rejection', 'needs_review', sentences(result.message, review), result.evidence);
}
