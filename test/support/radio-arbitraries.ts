import * as fc from 'fast-check';
import { NO_TERRAIN } from '../../src/radio/terrain.js';
import { bindCoordination } from '../../src/rules/coordination.js';
import { ruleBookOn } from '../../src/rules/rule-book.js';
import { particularsWith, siteNorth, terrainOf } from './radio.js';

const tenths = (least, most) => fc.integer({ min: least * 10, max: most * 10 }).map((value) => value / 10);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const hills = (heightM) => (latitude, longitude) =>
  heightM * (0.3 + Math.sin(23 * latitude + 5 * longitude) * Math.cos(31 * longitude));

/** None; sea; hills that dip under sea level; and hills whose data ends in the middle of the sites. */
export const anyTerrain = fc.oneof(
  fc.constantFrom(
    NO_TERRAIN,
    terrainOf(() => 0),
  ),
  fc.constantFrom(30, 300, 1500).map((heightM) => terrainOf(hills(heightM))),
  fc.constant(terrainOf((latitude, longitude) => (latitude > 25 ? NaN : hills(400)(latitude, longitude)))),
);

/** From the same spot to a few hundred km from the example's site. */
export const anySite = fc
  .record({
    reachDeg: fc.constantFrom(0, 0.01, 0.1, 0.3, 0.3, 1, 1, 3),
    north: fc.integer({ min: -1000, max: 1000 }),
    east: fc.integer({ min: -1000, max: 1000 }),
    groundElevationM: fc.oneof(tenths(-5, 30), tenths(0, 2000)),
    antennaHeightM: tenths(0.1, 100),
  })
  .map(({ reachDeg, north, east, ...heights }) => {
    const { latitude, longitude } = siteNorth(0);
    const position = {
      latitude: latitude + (reachDeg * north) / 1000,
      longitude: longitude + (reachDeg * east) / 1000,
    };
    return siteNorth(0, { ...position, ...heights });
  });

const anyMask = fc.record({ adjacentDb: tenths(30, 75), alternateDb: tenths(40, 90) });
const anyTypes = fc.constantFrom(['Q0N', 'P0N'], ['P0N'], ['Q0N']);
const anySpectrum = optional(
  fc.array(fc.record({ offsetMhz: tenths(2, 20), attenuationDb: tenths(0, 90) }), { maxLength: 2 }),
);
const anyTwo = (arbitrary) => fc.tuple(arbitrary, arbitrary);
const withSpectrum = (emission, spectrum) => (spectrum ? { ...emission, spectrum } : emission);

const anyStation = fc
  .record({
    id: fc.integer({ min: 1, max: 30 }).map((n) => `station-${n}`),
    class: fc.constantFrom('high_performance', 'general_purpose', 'general_purpose', 'other'),
    site: anySite,
    centreFrequencyMhz: fc.oneof(
      fc.integer({ min: 1941, max: 1959 }).map((n) => 5 * n),
      tenths(9690, 9810),
    ),
    types: anyTypes,
    powersW: anyTwo(fc.constantFrom(5, 200, 400, 25_000)),
    spectra: anyTwo(anySpectrum),
    mask: optional(anyMask),
    gainBeyond15DegDbi: tenths(-10, 8),
    receiveBandwidthMhz: tenths(0.1, 40),
  })
  .map(({ types, powersW, spectra, gainBeyond15DegDbi, receiveBandwidthMhz, ...station }) => ({
    ...station,
    licensee: '架空の免許人',
    emissions: types.map((type, i) => {
      const frequencyMhz = station.centreFrequencyMhz + (types.length === 1 ? 0 : 2.5 * i - 1.25);
      return withSpectrum({ type, frequencyMhz, peakPowerW: powersW[i] }, spectra[i]);
    }),
    antenna: { gainDbi: 40, gainBeyond15DegDbi, transmitLossDb: 2, receiveLossDb: 1 },
    ...(station.class === 'other' && { interferenceLimitDbm: -105, receiveBandwidthMhz }),
  }));

const anyParticulars = fc
  .record({
    site: anySite,
    mask: anyMask,
    types: anyTypes,
    powersW: anyTwo(tenths(1, 400)),
    spectra: anyTwo(anySpectrum),
    sideLobeDbi: tenths(-10, 8),
  })
  .map(({ site, mask, types, powersW, spectra, sideLobeDbi }) =>
    particularsWith({
      site,
      'antenna.gainBeyond15DegDbi': sideLobeDbi,
      'transmitter.mask': mask,
      'transmitter.emissions': types.map((type, i) =>
        withSpectrum({ type, peakPowerW: powersW[i], pulseWidthUs: type === 'P0N' ? 1 : 32 }, spectra[i]),
      ),
    }),
  );

/** An invented application in an invented band, coordinated with up to two of its stations. */
export const anyScreening = fc
  .record({
    particulars: anyParticulars,
    // Only a holder that is changing stands in the band twice.
    stations: fc
      .array(anyStation, { maxLength: 10, size: 'max' })
      .map((all) => all.map((each, i) => (each.channel ? each : { ...each, id: `incumbent-${i}` }))),
    terrain: anyTerrain,
    maskOrigin: fc.constantFrom('channel', 'carrier'),
    consents: fc.array(optional(fc.subarray([19, 18, 10, 1], { minLength: 1 })), { maxLength: 2 }),
  })
  .map(({ maskOrigin, consents, ...input }) => ({
    ...input,
    stationId: 'applicant',
    ruleBook: ruleBookOn('2026-06-01', { maskOrigin }),
    coordinations: input.stations
      .slice(0, consents.length)
      .map(({ id }, i) =>
        bindCoordination(
          { stationId: id, channels: consents[i], reference: '架空' },
          input.particulars,
          input.stations,
        ),
      ),
  }));
