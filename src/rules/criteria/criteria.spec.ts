import { describe, expect, it } from '@jest/globals';
import { criterionOf, particularsWith, radarNorth, screened, terrainOf } from '../../../test/support/radio.js';
import { draftReasons } from '../refusal.js';
import { ruleBookOn } from '../rule-book.js';
import { CRITERIA } from './catalogue.js';

const judged = (id, changes, input = {}) =>
  criterionOf(screened({ particulars: particularsWith(changes), ...input }), id);

const Q = 'transmitter.emissions.0';
const P = 'transmitter.emissions.1';
const SINGLE = { 'transmitter.polarisation': 'horizontal' };
/** 50 dBm into the antenna. */
const FED = { [`${Q}.peakPowerW`]: 100, [`${P}.peakPowerW`]: 100, 'antenna.transmitLossDb': 0 };
const FAR = { 'operation.operatorArrivalHours': 3.01 };
const MATTER = '気象業務に関する事項';

describe('each criterion at its limit and just past it', () => {
  it.each(
    [
      ['eligibility', 'applicant.disqualified', false, true],
      ['applicant', 'applicant.kind', 'other_body', 'local_government'],
      ['applicant', 'applicant.kind', 'individual', 'national_government'],
      ['applicant', 'applicant.observesWeatherAsBusiness', true, false],
      ['equipment.power', `${Q}.peakPowerW`, 200, 200.001, SINGLE],
      ['equipment.power', `${P}.peakPowerW`, 200, 200.001, { 'transmitter.polarisation': 'vertical' }],
      ['equipment.power', `${P}.peakPowerW`, 400, 400.001],
      ['equipment.power', `${Q}.maxPowerPerPolarisationW`, 200, 200.001, { [`${Q}.peakPowerW`]: 300 }],
      ['equipment.eirp', 'antenna.gainDbi', 42, 42.001, FED],
      ['equipment.eirp', 'antenna.gainAt3DegDbi', 29, 29.001, FED],
      ['equipment.eirp', 'antenna.gainBeyond15DegDbi', 15, 15.001, FED],
      ['equipment.eirp', 'antenna.gainDbi', 39, 39.001, { ...FED, ...SINGLE }],
      ['equipment.eirp', 'antenna.gainAt3DegDbi', 26, 26.001, { ...FED, ...SINGLE }],
      ['equipment.eirp', 'antenna.gainBeyond15DegDbi', 12, 12.001, { ...FED, ...SINGLE }],
      [
        'equipment.eirp',
        'antenna.gainBeyond15DegDbi',
        12.3,
        12.301,
        { ...FED, ...SINGLE, 'antenna.transmitLossDb': 0.3 },
      ],
      ['equipment.eirp', `${P}.peakPowerW`, 100, 100.1, { ...FED, 'antenna.gainDbi': 42 }],
      ['equipment.amplifier', 'transmitter.solidState', true, false],
      ['equipment.antenna', 'antenna.beamwidthDeg', 4.5, 4.501],
      ['equipment.antenna', 'antenna.crossPolarDiscriminationDb', 25, 24.999],
      ['equipment.blanking', 'transmitter.sectorBlanking', true, false],
      ['equipment.pulses', `${P}.pulseWidthUs`, 1, 0.999],
      ['equipment.pulses', `${P}.pulseWidthUs`, 5, 5.001],
      ['equipment.pulses', `${Q}.pulseWidthUs`, 20, 19.999],
      ['equipment.pulses', `${Q}.pulseWidthUs`, 50, 50.001],
      [
        'equipment.pulses',
        'transmitter.prfHz',
        5000,
        5001,
        { 'transmitter.emissions': [particularsWith().transmitter.emissions[1]] },
      ],
      [
        'equipment.pulses',
        'transmitter.prfHz',
        2500,
        2501,
        { [`${Q}.pulseWidthUs`]: 38.7, [`${P}.pulseWidthUs`]: 1.3 },
      ],
      ['equipment.mask', 'transmitter.mask.adjacentDb', 50, 49.999],
      ['equipment.mask', 'transmitter.mask.alternateDb', 60, 59.999],
      ['purpose', 'purpose', '公共業務用', '一般業務用'],
      ['communication-matter', 'communicationMatter', `${MATTER} (気象警報に関する事項を除く)`, MATTER],
      [
        'communication-matter',
        'communicationMatter',
        `${MATTER}\u3000（気象警報に関する事項を除く。）。`,
        `${MATTER}（気象警報に関する事項を含む。）`,
      ],
      ['fault-alert', 'operation.faultAlert', true, false],
      ['switchover', 'operation.switchover', 'remote', 'none', FAR],
      ['switchover', 'operation.switchover', 'automatic', 'none', FAR],
      ['access', 'operation.restrictedAccess', true, false],
      ['control-line', 'operation.controlLine', true, false],
      ['receiver.bandwidth', 'receiver.noiseBandwidthMhz', 1.2, 1.201],
      ['receiver.bandwidth', 'receiver.noiseBandwidthMhz', 1.2, 1.199],
      ['receiver.noise-figure', 'receiver.noiseFigureDb', 4, 4.001],
      ['receiver.antenna', 'receiver.sharesAntenna', true, false],
      ['receiver.rejection', 'receiver.rejection.averagedPulses', 5, 4],
      ['receiver.rejection', 'receiver.rejection.polarIsolatedPoint', 'provided', 'none'],
      ['receiver.rejection', 'receiver.rejection.pulseAveraging', 'provided', 'none'],
      ['receiver.rejection', 'receiver.rejection.threePulseIsolatedPoint', 'provided', 'none'],
    ].map(([id, field, limit, past, given = {}]) => [id, field, limit, past, given]),
  )('%s: %s %p, not %p', (id, field, limit, past, given) => {
    expect(judged(id, { ...given, [field]: limit }).outcome).toBe('met');
    expect(judged(id, { ...given, [field]: past }).outcome).toBe('not_met');
  });

  it.each([
    ['switchover', 'not_applicable', { 'operation.operatorArrivalHours': 3, 'operation.switchover': 'none' }],
    ['switchover', 'not_applicable', { ...FAR, 'operation.unmanned': false, 'operation.switchover': 'none' }],
    ['access', 'not_applicable', { 'operation.unmanned': false, 'operation.restrictedAccess': false }],
    ['control-line', 'not_applicable', { 'operation.remoteControlled': false, 'operation.controlLine': false }],
    ['receiver.rejection', 'needs_review', { 'receiver.rejection.polarIsolatedPoint': 'equivalent' }],
    [
      'receiver.rejection',
      'needs_review',
      { 'receiver.rejection.pulseAveraging': 'equivalent', 'receiver.rejection.averagedPulses': 2 },
    ],
    [
      'receiver.rejection',
      'not_met',
      { 'receiver.rejection.polarIsolatedPoint': 'equivalent', 'receiver.rejection.averagedPulses': 4 },
    ],
    ['protection.cs', 'needs_review', {}],
    ['protection.cs', 'not_met', { 'csProtection.areaChecked': false }],
    ['protection.cs', 'not_met', { 'csProtection.coordinationDocuments': [' '] }],
    ['protection.cs', 'not_met', { 'csProtection.powerLimitAvailable': false }],
  ])('%s is %s with %j', (id, outcome, changes) => {
    expect(judged(id, changes).outcome).toBe(outcome);
  });

  it.each([
    [90, 'met'],
    [89.99, 'needs_review'],
    [500, 'met'],
    [500.01, 'needs_review'],
  ])('site.elevation: %d m on ground of 100 m is %s', (declaredM, outcome) => {
    const result = judged('site.elevation', { 'site.groundElevationM': declaredM }, { terrain: terrainOf(() => 100) });
    expect(result.outcome).toBe(outcome);
  });

  it.each([
    ['open', 'needs_review', 'needs_review'],
    ['at_most', 'met', 'not_met'],
    ['at_least', 'not_met', 'met'],
  ])('range-resolution read as %s: finer is %s and coarser %s', (rangeResolution, finer, coarser) => {
    const ruleBook = ruleBookOn('2026-06-01', { rangeResolution });
    const outcomeAt = (metres) =>
      judged('range-resolution', { 'receiver.rangeResolutionM': metres }, { ruleBook }).outcome;
    // A pulse of 1 µs resolves 149.896 m.
    expect([149.89, 149.9, 150, 150.01].map(outcomeAt)).toEqual(['needs_review', finer, 'met', coarser]);
  });
});

describe('sensitivity', () => {
  it('judges the long pulse at 30 km and the short one where the long one is blind', () => {
    // Worked separately, in watts, for 100 W, 35 dBi, 2.5° and 3 dB of feeders, against −110.18 dBm of noise.
    expect(judged('sensitivity', {}).evidence.pulses).toMatchObject([
      { type: 'Q0N', rangeKm: 30, snrDb: expect.closeTo(8.61, 2) },
      { type: 'P0N', rangeKm: expect.closeTo(5.396, 3), snrDb: expect.closeTo(9.18, 2) },
    ]);
  });

  it.each([
    ['receiver.noiseFigureDb', 11.61, 11.62],
    [`${P}.pulseWidthUs`, 5.003, 5.004],
    // 200.14 µs to listen and 37 µs to send.
    ['transmitter.prfHz', 4216, 4217],
  ])('is met with %s %d and needs review with %d', (field, limit, past) => {
    expect(judged('sensitivity', { [field]: limit }).outcome).toBe('met');
    expect(judged('sensitivity', { [field]: past }).outcome).toBe('needs_review');
  });

  it('needs review with Q0N alone', () => {
    const emissions = [particularsWith().transmitter.emissions[0]];
    expect(judged('sensitivity', { 'transmitter.emissions': emissions }).message.en).toContain(
      'blind zone is 5396.26 m',
    );
  });
});

describe('the site', () => {
  it('always needs review, with the nearest radars and what they leave unseen', () => {
    const stations = [radarNorth(200, 9710), radarNorth(0, 9720, { observationRadiusKm: 15 })];
    expect(judged('site', {}, { stations })).toMatchObject({
      outcome: 'needs_review',
      evidence: {
        nearest: [{ stationId: 'radar-0' }, { stationId: 'radar-200', rangeKm: 60 }],
        unseen: [1000, 2000].map((heightM) => ({ heightM, share: 0.75 })),
        terrain: 'none',
      },
    });
  });
});

describe('messages', () => {
  it('come for every criterion, in order', () => {
    const ONLY_FOR_CHANGES = 'channel.order';
    const { criteria } = screened();
    expect(criteria.map(({ id }) => id)).toEqual(Object.keys(CRITERIA).filter((id) => id !== ONLY_FOR_CHANGES));
    for (const { message } of criteria) expect([message.ja.at(-1), message.en.at(-1)]).toEqual(['。', '.']);
  });

  it('give the value and the limit, and never round the one into the other', () => {
    expect(judged('receiver.noise-figure', { 'receiver.noiseFigureDb': 4.0004 }).message).toEqual({
      ja: '雑音指数は 4.0004 dB であり、基準（4 dB 以下）に適合しない。',
      en: 'The noise figure is 4.0004 dB, which does not meet the requirement (at most 4 dB).',
    });
  });

  it('become reasons for refusal that cite the provision', () => {
    const particulars = particularsWith({ ...SINGLE, [`${Q}.peakPowerW`]: 250, 'applicant.disqualified': true });
    const reasons = draftReasons(screened({ particulars }).criteria);
    expect(reasons.map(({ criterion }) => criterion)).toEqual(['eligibility', 'equipment.power']);
    expect(reasons[1].text.ja).toBe(
      '空中線電力について、電波法関係審査基準 別紙2 第2 3(19)ウ(ア)B（無線設備規則 第49条の4の2の2 第2号）の要件を満たさない。' +
        'Q0N の空中線電力は 250 W であり、基準（200 W 以下）に適合しない。',
    );
  });
});
