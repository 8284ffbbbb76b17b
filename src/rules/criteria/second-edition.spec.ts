import { describe, expect, it } from '@jest/globals';
import { BOOK, criterionOf, particularsWith, screened } from '../../../test/support/radio.js';
import { describeShared, sharedJson } from '../../../test/support/shared.js';
import { asStation } from '../as-station.js';
import { ruleBookByVersion } from '../rule-book.js';
import { applicantCriteria } from './applicant.js';

const judged = (id, changes) => criterionOf(screened({ particulars: particularsWith(changes) }), id);
const pulses = (peakPowerW, prfHz = 2000) => ({
  'transmitter.prfHz': prfHz,
  'transmitter.emissions': [
    { type: 'P0N', peakPowerW: peakPowerW / 2, pulseWidthUs: 2 },
    { type: 'Q0N', peakPowerW, pulseWidthUs: 49 },
  ],
});

describe('the criteria of the second edition', () => {
  it.each(
    [
      ['equipment.tolerance', 'transmitter.frequencyTolerancePpm', 20, 20.001],
      ['equipment.bandwidth', 'transmitter.emissions.0.occupiedBandwidthMhz', 2.5, 2.501],
      ['equipment.bandwidth', 'transmitter.emissions.1.occupiedBandwidthMhz', 2.5, 2.501],
      ['equipment.spurious', 'transmitter.outOfBandDb', 40, 39.999],
      ['equipment.spurious', 'transmitter.spuriousDb', 60, 59.999],
      ['equipment.spurious', 'transmitter.spuriousDb', 60, 59.999, pulses(50)],
      // 50 µW is 56.9897 dB under 25 W.
      ['equipment.spurious', 'transmitter.spuriousDb', 56.99, 56.989, pulses(25)],
      ['receiver.emission', 'receiver.emissionNw', 4, 4.001],
      ['eligibility', 'applicant.foreignRepresentative', false, true],
      ['eligibility', 'applicant.foreignOfficersShare', 0.3333, 1 / 3],
      ['eligibility', 'applicant.foreignVotingShare', 0.3333, 1 / 3],
    ].map(([id, path, limit, past, rest = {}]) => ({ id, path, limit, past, rest })),
  )('$id: $path is met at $limit, and not at $past', ({ id, path, limit, past, rest }) => {
    const outcomes = [limit, past].map((value) => judged(id, { ...rest, [path]: value }).outcome);
    expect(outcomes).toEqual(['met', 'not_met']);
  });

  it('ask nothing of an application that has none of the new fields', () => {
    const before = screened({ ruleBook: ruleBookByVersion('2026.1') }).criteria;
    const now = screened().criteria;
    const added = now.filter(({ id }) => !before.some((old) => old.id === id));
    expect(now.filter((each) => !added.includes(each))).toEqual(before);
    expect(Object.fromEntries(added.map(({ id, outcome }) => [id, outcome]))).toEqual({
      'equipment.tolerance': 'not_applicable',
      'equipment.bandwidth': 'not_applicable',
      'equipment.spurious': 'not_applicable',
      'site.address': 'met',
      exposure: 'not_applicable',
      'receiver.emission': 'not_applicable',
    });
  });

  it('review unwanted emissions at a mean power of 1 W or less, if they are declared', () => {
    // 10 W × 49 µs + 5 W × 2 µs, 2,000 times a second, is 1 W.
    const at = (prfHz, outOfBandDb) =>
      judged('equipment.spurious', { ...pulses(10, prfHz), 'transmitter.outOfBandDb': outOfBandDb }).outcome;
    expect([at(2001, 40), at(2000, 40), at(2000, 10), at(2000, undefined)]).toEqual([
      'met',
      'needs_review',
      'needs_review',
      'not_applicable',
    ]);
  });

  it("judge a successor's foreign shares, but no individual's", () => {
    const { applicant } = particularsWith({ 'applicant.foreignVotingShare': 0.5 });
    expect(applicantCriteria(applicant)[0]).toMatchObject({
      outcome: 'not_met',
      message: { en: expect.stringContaining('50 %') },
    });
    expect(applicantCriteria({ ...applicant, kind: 'individual' })[0].outcome).toBe('met');
  });

  // 13.32 W less 1.5 dB is 9.4298 W, and √(9.4298 × 3162.3 × 2.56 / 40π) is 24.647 m.
  it.each([
    [24.65, 'met'],
    [24.64, 'needs_review'],
    [0, 'needs_review'],
    [undefined, 'not_applicable'],
  ])('find people at %s m %s', (distanceM, outcome) => {
    expect(judged('exposure', { 'site.nearestPublicAccessM': distanceM })).toMatchObject({
      outcome,
      evidence: { safeDistanceM: expect.closeTo(24.647, 2) },
    });
  });

  it('put none of their figures into the band', () => {
    const stationWith = (changes) => asStation('a', particularsWith(changes), { channel: 1, swapped: false }, [], BOOK);
    const declared = { 'site.nearestPublicAccessM': 30, 'transmitter.emissions.0.occupiedBandwidthMhz': 2 };
    expect(stationWith(declared)).toStrictEqual(stationWith({}));
  });
});

describeShared('the reference application', () => {
  it('is safe beyond 21.9 m', () => {
    const result = screened({ particulars: sharedJson('cases/application.json') });
    expect(criterionOf(result, 'exposure').evidence.safeDistanceM).toBeCloseTo(21.9, 1);
  });
});
