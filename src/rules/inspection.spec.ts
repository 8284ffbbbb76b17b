import { describe, expect, it } from '@jest/globals';
import { BOOK, particularsWith } from '../../test/support/radio.js';
import { assignmentOf } from './channel-plan.js';
import { judgeInspection, periodicInspectionAfter, periodicInspectionWindow } from './inspection.js';

const SOUND = { occupiedBandwidthMhz: 2, peakPowerW: 200, outOfBandDb: 45, spuriousDb: 65 };
const Q0N = { type: 'Q0N', frequencyMhz: 9793.75, ...SOUND };
const P0N = { type: 'P0N', frequencyMhz: 9796.25, ...SOUND };

function judged(observations, changes = {}, swapped = false) {
  const { transmitter } = particularsWith(changes);
  const types = transmitter.emissions.map(({ type }) => type);
  const assignment = assignmentOf({ channel: 19, swapped }, types, BOOK);
  return judgeInspection({ transmitter, assignment }, observations, BOOK);
}
const open = (results) => results.filter(({ outcome }) => outcome !== 'met').map((r) => `${r.outcome} ${r.pointer}`);

describe('an inspection', () => {
  // 20 ppm of 9793.75 MHz is 0.195875 MHz.
  it.each([
    ['frequencyMhz', 9793.945875, 9793.945876],
    ['frequencyMhz', 9793.554125, 9793.554124],
    ['occupiedBandwidthMhz', 2.5, 2.501],
    ['peakPowerW', 240, 240.01],
    ['peakPowerW', 100, 99.99],
    ['outOfBandDb', 40, 39.99],
    ['spuriousDb', 60, 59.99],
  ])('passes %s at %d and fails it at %d', (field, limit, past) => {
    const at = (value) => open(judged({ measurements: [P0N, { ...Q0N, [field]: value }] }));
    expect([at(limit), at(past)]).toEqual([[], [`not_met /measurements/1/${field}`]]);
  });

  it('holds a radar of 50 W or less to 50 µW of the power that it sends', () => {
    // 50 µW is 56.99 dB under 25 W.
    const at = (spuriousDb) =>
      open(
        judged(
          { measurements: [{ ...Q0N, peakPowerW: 25, spuriousDb }, P0N] },
          { 'transmitter.emissions.0.peakPowerW': 50 },
        ),
      );
    expect([at(56.99), at(56.98)]).toEqual([[], ['not_met /measurements/0/spuriousDb']]);
  });

  it('leaves the unwanted emissions of a mean power under 1 W to the examiner', () => {
    expect(open(judged({ measurements: [Q0N, P0N] }, { 'transmitter.prfHz': 100 }))).toEqual(
      [0, 1].flatMap((i) => ['outOfBandDb', 'spuriousDb'].map((field) => `needs_review /measurements/${i}/${field}`)),
    );
  });

  it('judges each frequency against the order that was designated', () => {
    expect(open(judged({ measurements: [Q0N, P0N] }, {}, true))).toEqual(
      [0, 1].map((i) => `not_met /measurements/${i}/frequencyMhz`),
    );
  });

  it('names what was designated and not measured, and what was measured and not designated', () => {
    expect(judged({ measurements: [Q0N] }).at(-1)).toMatchObject({ type: 'P0N', outcome: 'needs_review' });
    expect(open(judged({ measurements: [Q0N, { ...P0N, peakPowerW: undefined }] }))).toEqual([
      'needs_review /measurements/1/peakPowerW',
    ]);
    const longOnly = { 'transmitter.emissions': [{ type: 'Q0N', peakPowerW: 200, pulseWidthUs: 36 }] };
    expect(open(judged({ measurements: [Q0N, P0N] }, longOnly))).toEqual(['not_met /measurements/1/type']);
  });

  it('passes a receiver at 4 nW and no more', () => {
    expect([4, 4.01].map((receiverEmissionNw) => judged({ receiverEmissionNw })[0].outcome)).toEqual([
      'met',
      'not_met',
    ]);
  });

  it.each([
    ['第二級陸上特殊無線技士', 'met'],
    ['第１級 陸上無線技術士', 'met'],
    ['2陸特', 'met'],
    ['第三級陸上特殊無線技士', 'not_met'],
    ['3級陸上特殊無線技士', 'not_met'],
    ['第二級海上特殊無線技士', 'needs_review'],
  ])('finds an operator with %s %s', (operatorQualification, outcome) => {
    expect(judged({ operatorQualification })).toMatchObject([{ outcome, clause: '電波法施行令3条' }]);
  });

  it('has no results when it reports no figures', () => {
    expect([judged({}), judged({ measurements: [] })]).toEqual([[], []]);
  });

  it('gives the clause, the figure and the limit, as plain data', () => {
    const results = judged({ measurements: [{ ...Q0N, peakPowerW: 250 }], receiverEmissionNw: 1 });
    expect(JSON.parse(JSON.stringify(results))).toStrictEqual(results);
    expect(results.find(({ id }) => id === 'power')).toMatchObject({
      clause: '無線設備規則14条1項',
      message: {
        ja: 'Q0N の空中線電力（指定 200 W）は 250 W であり、基準（100 W 以上 240 W 以下）に適合しない。',
        en: 'The Q0N power, designated at 200 W, is 250 W, which does not meet the requirement (100 W to 240 W).',
      },
    });
  });
});

it.each([
  ['2027-04-12', '2032-04-12', '2032-01-12', '2032-07-12'],
  ['2028-02-29', '2033-02-28', '2032-11-28', '2033-05-28'],
  ['2027-05-31', '2032-05-31', '2032-02-29', '2032-08-31'],
])('a periodic inspection after %s falls due on %s, from %s to %s', (day, dueOn, opensOn, closesOn) => {
  expect(periodicInspectionAfter(day)).toBe(dueOn);
  expect(periodicInspectionWindow(dueOn)).toEqual({ opensOn, closesOn });
});
