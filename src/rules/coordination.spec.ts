import { describe, expect, it } from '@jest/globals';
import {
  BOOK,
  changed,
  holderNorth,
  particularsWith,
  radarNorth,
  screened,
  siteNorth,
} from '../../test/support/radio.js';
import { NO_TERRAIN } from '../radio/terrain.js';
import { asStation } from './as-station.js';
import { bindCoordination, footprintOf } from './coordination.js';
import { conflictsOf } from './protection.js';

const particulars = particularsWith();
const usableChannels = (input) => [
  ...new Set(screened(input).candidates.flatMap(({ channel, usable }) => (usable ? channel : []))),
];
const consent = (filer, named, channels) =>
  bindCoordination({ stationId: named.id, channels, reference: '架空の調整' }, filer, [named]);
const applicantOn = (channel) => asStation('applicant', particulars, { channel, swapped: false }, [], BOOK);

describe('a footprint', () => {
  it('ignores names, the channel and the order of emissions', () => {
    const reordered = particulars.transmitter.emissions.toReversed();
    const renamed = particularsWith({
      'site.name': '別名',
      'applicant.name': '別名',
      'transmitter.emissions': reordered,
    });
    expect(footprintOf(renamed)).toBe(footprintOf(applicantOn(3)));
  });

  it.each([
    ...['latitude', 'longitude', 'groundElevationM', 'antennaHeightM'].map((key) => `site.${key}`),
    ...['gainDbi', 'gainBeyond15DegDbi', 'transmitLossDb', 'receiveLossDb'].map((key) => `antenna.${key}`),
    'transmitter.emissions.1.peakPowerW',
  ])('changes with %s', (path) => {
    expect(footprintOf(particularsWith({ [path]: 7 }))).not.toBe(footprintOf(particulars));
  });
});

describe("the applicant's own coordination", () => {
  const radar = radarNorth(1, 9750);
  const coordinations = [consent(particulars, radar, [11, 10])];

  it('waives both directions on its channels', () => {
    expect(usableChannels({ stations: [radar], coordinations })).toEqual([11, 10]);
    expect(usableChannels({ stations: [radar], coordinations: [consent(particulars, radar)] })).toHaveLength(19);
  });

  it('lapses when either station changes, and covers no other', () => {
    const higher = particularsWith({ 'site.antennaHeightM': 21 });
    expect(usableChannels({ stations: [radar], coordinations, particulars: higher })).toEqual([]);
    expect(usableChannels({ stations: [changed(radar, { 'antenna.gainDbi': 44 })], coordinations })).toEqual([]);
    expect(usableChannels({ stations: [changed(radar, { id: 'twin' })], coordinations })).toEqual([]);
  });

  it('covers both sites of a moving station only if it was bound to both', () => {
    const stations = [radar, { ...radar, site: siteNorth(2) }];
    const both = bindCoordination({ stationId: radar.id, channels: [10], reference: '架空' }, particulars, stations);
    expect(usableChannels({ stations, coordinations: [both] })).toEqual([10]);
    expect(usableChannels({ stations, coordinations })).toEqual([]);
  });
});

describe('a coordination that the other station filed', () => {
  // At 20 m apart every channel conflicts, so only a waiver leaves one usable.
  const filer = particularsWith({ site: siteNorth(0.02) });
  const holder = (channel, channels, named = applicantOn(19)) =>
    holderNorth(0.02, channel, [consent(filer, named, channels)]);

  it('holds on its channels and on those that the applicant then held', () => {
    expect(usableChannels({ stations: [holder(5, [5, 6])] })).toEqual([19, 6, 5]);
    expect(usableChannels({ stations: [holder(5, undefined)] })).toHaveLength(19);
  });

  it('does not hold once the filer is on another channel, or the applicant has changed', () => {
    expect(usableChannels({ stations: [holder(7, [5, 6])] })).toEqual([]);
    const weaker = particularsWith({ 'transmitter.emissions.0.peakPowerW': 199 });
    expect(usableChannels({ stations: [holder(5, undefined)], particulars: weaker })).toEqual([]);
  });

  it('holds for an incumbent, which has no channel', () => {
    const { channel, coordinations, ...incumbent } = applicantOn(19);
    expect(conflictsOf(incumbent, [holder(5, [5], incumbent)], NO_TERRAIN, BOOK)).toEqual([]);
    expect(conflictsOf(incumbent, [holder(7, [5], incumbent)], NO_TERRAIN, BOOK)).toHaveLength(2);
  });
});
