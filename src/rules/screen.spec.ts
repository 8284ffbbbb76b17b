import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { anyScreening } from '../../test/support/radio-arbitraries.js';
import {
  BOOK,
  criterionOf,
  holderNorth,
  particularsWith,
  radarNorth,
  screened,
  terrainOf,
} from '../../test/support/radio.js';
import { NO_TERRAIN } from '../radio/terrain.js';
import { asStation } from './as-station.js';
import { CANDIDATES } from './channel-plan.js';
import { firstUsableCandidate } from './channel-search.js';
import { bindCoordination } from './coordination.js';
import { conflictsOf, heldToReference } from './protection.js';
import { ruleBookOn } from './rule-book.js';
import { screen } from './screen.js';

const outcomeOf = (result, id) => criterionOf(result, id).outcome;
const consentOf = (station, particulars = particularsWith()) =>
  bindCoordination({ stationId: station.id, reference: '架空の調整' }, particulars, [station]);
const otherSystem = (frequencyMhz, changes = {}) =>
  radarNorth(10, frequencyMhz, {
    class: 'other',
    emissions: [],
    interferenceLimitDbm: -130,
    receiveBandwidthMhz: 2,
    ...changes,
  });

describe('a link', () => {
  it('adds up as clause (エ) says, in both directions', () => {
    const stations = [radarNorth(10, 9750, { 'site.antennaHeightM': 20, 'emissions.0.peakPowerW': 100_000 })];
    const { links, linksOf } = screened({ stations });
    expect(linksOf).toEqual({ channel: 19, swapped: false });
    // 10 km of free space is 132.267 dB at 9793.75 MHz and 132.228 dB at 9750 MHz.
    expect(links).toMatchObject([
      { direction: 'outgoing', limitDbm: -120, receivedDbm: expect.closeTo(53.01 - (132.267 + 4 + 60) + (0 + 43), 2) },
      { direction: 'incoming', limitDbm: -110, receivedDbm: expect.closeTo(80 - (132.228 + 4 + 60) + (3 + 0), 2) },
    ]);
  });

  const detuningOnCh19 = (victim, input = {}) =>
    screened({ stations: [victim], coordinations: [consentOf(victim, input.particulars)], ...input }).links.find(
      ({ direction }) => direction === 'outgoing',
    ).detuningDb;

  it.each([
    [9791.26, 0],
    [9791.25, 50],
    [9786.26, 50],
    [9786.25, 60],
  ])('is detuned toward %d MHz by %d dB from the centre of CH19', (frequencyMhz, lossDb) => {
    expect(detuningOnCh19(radarNorth(10, frequencyMhz))).toBe(lossDb);
  });

  it('can be detuned from each carrier instead', () => {
    const ruleBook = ruleBookOn('2026-06-01', { maskOrigin: 'carrier' });
    expect([9790.01, 9790].map((mhz) => detuningOnCh19(radarNorth(10, mhz), { ruleBook }))).toEqual([0, 50]);
  });

  it('takes a measured point once its offset is reached, without interpolating', () => {
    const spectrum = [{ offsetMhz: 5.1, attenuationDb: 70 }];
    const particulars = particularsWith({
      'transmitter.emissions': [{ type: 'Q0N', peakPowerW: 200, pulseWidthUs: 30, spectrum }],
    });
    expect([9788.66, 9788.65].map((mhz) => detuningOnCh19(radarNorth(10, mhz), { particulars }))).toEqual([50, 70]);
  });

  it('reaches another system at the edge of its band, and is only outgoing', () => {
    expect([9790.26, 9790.25].map((mhz) => detuningOnCh19(otherSystem(mhz)))).toEqual([0, 50]);
    const { links } = screened({ stations: [otherSystem(9750, { emissions: radarNorth(1, 9750).emissions })] });
    expect(links).toMatchObject([{ direction: 'outgoing', limitDbm: -130, receiveGainDbi: 43 }]);
  });

  it('is within the limit with no margin at all, and not beyond', () => {
    const [{ receivedDbm }] = screened({ stations: [otherSystem(9750)] }).links;
    const against = (interferenceLimitDbm) => screened({ stations: [otherSystem(9750, { interferenceLimitDbm })] });
    expect(against(receivedDbm).assignment.channel).toBe(19);
    expect(outcomeOf(against(receivedDbm), 'protection.other-systems')).toBe('met');
    expect(against(receivedDbm - 1e-9).assignment).toBeNull();
    expect(outcomeOf(against(receivedDbm - 1e-9), 'protection.other-systems')).toBe('not_met');
  });
});

describe('the search', () => {
  it('gives CH19 in an empty band, and never screens a station against its own hold', () => {
    expect(screened({ stations: [{ ...holderNorth(0, 19), id: 'applicant' }] }).assignment).toEqual({
      channel: 19,
      swapped: false,
      carriers: [
        { type: 'Q0N', frequencyMhz: 9793.75 },
        { type: 'P0N', frequencyMhz: 9796.25 },
      ],
    });
  });

  it('has finite figures for two stations at one point', () => {
    const result = screened({ stations: [holderNorth(0, 19)] });
    expect(result.candidates[0].usable).toBe(false);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it('starts where the examiner says, and still reports the candidates passed over', () => {
    const result = screened({ stations: [holderNorth(2, 10)], startAt: { channel: 10, swapped: true } });
    expect(result.assignment).toMatchObject({ channel: 9, swapped: false });
    expect(result.candidates[0].usable).toBe(true);
    expect(screened({ stations: [holderNorth(2, 1)], startAt: { channel: 1, swapped: false } }).assignment).toBeNull();
  });

  it('can be held to one candidate', () => {
    const only = { channel: 10, swapped: false };
    const result = screened({ stations: [holderNorth(2, 10)], startAt: only, stopAt: only });
    expect(result).toMatchObject({ assignment: null, linksOf: only, remedies: { coordination: [{ channels: [10] }] } });
    expect(criterionOf(result, 'channel').message.en).toMatch(/^CH10 is not usable/);
  });

  it.each([1e-6, 1e4])('has finite figures with every size of the equipment at %d', (size) => {
    const sizes = ['site.antennaHeightM', 'transmitter.prfHz', 'antenna.beamwidthDeg', 'receiver.noiseBandwidthMhz'];
    const particulars = particularsWith({
      ...Object.fromEntries(sizes.map((path) => [path, size])),
      'site.groundElevationM': 0,
      'transmitter.emissions': ['Q0N', 'P0N'].map((type) => ({ type, peakPowerW: size, pulseWidthUs: size })),
    });
    const stations = [0, 1, 10, 60, 3000].map((km) => radarNorth(km, 9750));
    const result = screened({ particulars, stations, terrain: terrainOf(() => 0) });
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    expect(JSON.stringify(result)).not.toMatch(/NaN|Infinity|undefined/);
  });

  it('names a station at two sites once, and cuts long lists with a count', () => {
    const twice = [2, 3].map((km) => ({ ...holderNorth(km, 19), id: 'moving' }));
    expect(screened({ stations: twice }).candidates[0].blockedBy).toEqual(['moving']);
    const crowd = screened({ stations: Array.from({ length: 60 }, (_, i) => radarNorth(1 + i / 100, 9750)) });
    expect(crowd.candidates[0]).toMatchObject({ blockedBy: { length: 20, 0: 'radar-1' }, blockedByOmitted: 40 });
    expect([crowd.links.length, crowd.linksOmitted]).toEqual([100, 20]);
  });
});

describe('the criteria that rest on links', () => {
  const ids = [
    'channel',
    'channel.declared-figures',
    'channel.coordination',
    'protection.high-performance',
    'protection.other-systems',
  ];
  const outcomes = (input) => {
    const result = screened(input);
    return ids.map((id) => outcomeOf(result, id)).join(' ');
  };

  it('tell a blocked radar from a coordinated one', () => {
    const stations = [radarNorth(10, 9750)];
    expect(outcomes({ stations })).toBe('not_met not_applicable not_applicable not_met met');
    expect(outcomes({ stations, coordinations: stations.map((each) => consentOf(each)) })).toBe(
      'met met needs_review needs_review met',
    );
  });

  it('accept a coordination with another system', () => {
    const stations = [otherSystem(9750)];
    expect(outcomes({ stations, coordinations: [consentOf(stations[0])] })).toBe('met met needs_review met met');
  });

  it('do not ask for a coordination that is not needed', () => {
    const stations = [holderNorth(2, 10)];
    expect(outcomes({ stations, coordinations: [consentOf(stations[0])] })).toBe('met met not_applicable met met');
  });

  const spectrum = [{ offsetMhz: 20, attenuationDb: 85 }];
  it.each([
    ['mask', { 'transmitter.mask.alternateDb': 85 }],
    ['side lobes', { 'antenna.gainBeyond15DegDbi': -25 }],
    ['spectrum', { 'transmitter.emissions.0.spectrum': spectrum, 'transmitter.emissions.1.spectrum': spectrum }],
  ])('ask for review when the channel rests on the declared %s', (_, changes) => {
    const particulars = particularsWith(changes);
    const stations = [radarNorth(10, 9750)];
    expect(outcomes({ particulars, stations })).toBe('met needs_review not_applicable met met');
    const coordinations = [consentOf(stations[0], particulars)];
    // Nobody is shown a consent that is not needed, so it spares the figures no look.
    expect(outcomes({ particulars, stations, coordinations })).toBe('met needs_review not_applicable met met');
    const held = heldToReference(asStation('applicant', particulars, CANDIDATES[0], [], BOOK), BOOK);
    expect(conflictsOf(held, stations, NO_TERRAIN, BOOK)).toMatchObject([{ direction: 'outgoing', detuningDb: 60 }]);
  });
});

describe('for any band', () => {
  it('the pruned screening equals the one that profiles every path, and survives JSON', async () => {
    const assigned = new Set();
    const property = fc.property(anyScreening, (input) => {
      const result = screen(input);
      expect(result).toEqual(screen({ ...input, exhaustive: true }));
      expect(JSON.parse(JSON.stringify(result))).toEqual(result);
      assigned.add(result.assignment?.channel);
    });
    await fc.assert(property, { seed: 9700, numRuns: 120 });
    expect(assigned).toContain(undefined);
    expect(assigned.size).toBeGreaterThan(5);
  });

  it('a candidate is usable just when it has no conflict, and the first of those is assigned', async () => {
    const property = fc.property(anyScreening, (input) => {
      const { particulars, coordinations, stations, terrain, ruleBook } = input;
      const { candidates, assignment } = screen(input);
      const clear = CANDIDATES.map((candidate) => {
        const station = asStation('applicant', particulars, candidate, coordinations, ruleBook);
        return conflictsOf(station, stations, terrain, ruleBook).length === 0;
      });
      expect(candidates.map(({ usable }) => usable)).toEqual(clear);
      const first = CANDIDATES[clear.indexOf(true)] ?? null;
      expect(assignment).toEqual(first && expect.objectContaining(first));
      expect(firstUsableCandidate(input)).toEqual(first);
    });
    await fc.assert(property, { seed: 9750, numRuns: 30 });
  });

  it('a conflict is the same from either side', async () => {
    const property = fc.property(anyScreening, ({ stations: [a, ...others], terrain, ruleBook }) => {
      for (const b of others) {
        const turned = conflictsOf(b, [a], terrain, ruleBook).map(({ direction, marginDb }) => ({
          direction: direction === 'outgoing' ? 'incoming' : 'outgoing',
          marginDb: expect.closeTo(marginDb, 5),
        }));
        const links = conflictsOf(a, [b], terrain, ruleBook).map(({ direction, marginDb }) => ({
          direction,
          marginDb,
        }));
        expect(links).toEqual(expect.arrayContaining(turned));
        expect(links).toHaveLength(turned.length);
      }
    });
    await fc.assert(property, { seed: 9800, numRuns: 60 });
  });
});
