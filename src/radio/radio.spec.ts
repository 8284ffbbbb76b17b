import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { anySite, anyTerrain } from '../../test/support/radio-arbitraries.js';
import { BOOK, siteNorth, terrainOf } from '../../test/support/radio.js';
import { bullingtonDb } from './bullington.js';
import { gapsIn } from './coverage.js';
import { deltaBullington } from './diffraction.js';
import { between, distanceKm, KM_PER_DEGREE, unitVectorOf } from './geodesy.js';
import { floorsByGap, leastLossDb } from './horizon.js';
import { Path } from './path.js';
import { profileBetween } from './profile.js';
import { noiseDbm, rainEchoDbm } from './radar-equation.js';
import { sectionBetween } from './section.js';
import { terminalOf } from './terminal.js';
import { NO_TERRAIN } from './terrain.js';
import { frequencyLossDb, rangeLossDb } from './units.js';

const model = BOOK.propagation;
const SEA = terrainOf(() => 0);
const terminal = (site) => terminalOf(site, model);
const pathOf = (a, b, terrain) => new Path(terminal(a), terminal(b), terrain, model);
const kmNorth = (latitude) => (latitude - siteNorth(0).latitude) * KM_PER_DEGREE;

describe('geodesy', () => {
  it('measures a quarter of the equator, a metre, and nothing', () => {
    expect(distanceKm({ latitude: 0, longitude: 0 }, { latitude: 0, longitude: 90 })).toBeCloseTo(10_007.5434, 4);
    expect(distanceKm(siteNorth(0), siteNorth(0.001))).toBeCloseTo(0.001, 9);
    expect(distanceKm(siteNorth(0), siteNorth(0))).toBe(0);
  });

  it('follows the great circle, which leaves the parallel', () => {
    const [a, b] = [0, 90].map((longitude) => ({ latitude: 45, longitude }));
    const middle = between(unitVectorOf(a), unitVectorOf(b), distanceKm(a, b), 0.5);
    // tan(latitude) = tan 45° / cos 45°
    expect(middle).toEqual({ latitude: expect.closeTo(54.7356, 4), longitude: expect.closeTo(45, 9) });
  });
});

describe('losses', () => {
  it('gives 92.448 dB of free-space loss over 1 km at 1 GHz', () => {
    expect(rangeLossDb(1000) + frequencyLossDb(1000)).toBeCloseTo(92.448, 3);
  });

  it('gives a grazing edge 6.03 dB and the empirical correction', () => {
    const ray = { lengthKm: 10, startM: 50, endM: 50, radiusKm: Infinity, frequencyGhz: 9.75 };
    // 6.033 + (1 − e^(−6.033/6)) · 10.2
    expect(bullingtonDb(ray, [0, 5, 10], [0, 50, 0])).toBeCloseTo(12.5, 2);
    expect(bullingtonDb(ray, [0, 5, 10], [0, 0, 0])).toBe(0);
  });

  it.each([
    ['an antenna on the ground', { startHeightM: 0 }],
    ['an unknown height', { heightsM: [0, NaN, 0, 0] }],
    ['a path of no length', { distancesKm: [0, 0, 0, 0] }],
  ])('refuses %s', (_, fault) => {
    const path = { distancesKm: [0, 1, 2, 3], heightsM: [0, 0, 0, 0], startHeightM: 10, endHeightM: 10 };
    const medium = { frequencyGhz: 9.75, radiusKm: 8500, polarisation: 'horizontal', seaShare: 0 };
    expect(() => deltaBullington({ ...path, ...medium, ...fault })).toThrow(RangeError);
  });
});

describe('a profile', () => {
  const [low, high] = [siteNorth(0, { groundElevationM: -3 }), siteNorth(2.9, { groundElevationM: 70 })].map(terminal);

  it('has declared ends, is capped near them, and is never under sea level between them', () => {
    const { heightsM, distancesKm } = profileBetween(
      low,
      high,
      terrainOf(() => 100),
      model,
    );
    expect(heightsM).toEqual([-3, 0, 0, 0, 0, 100, 100, 100, 70, 70, 70, 70, 70]);
    expect(distancesKm[1]).toBeCloseTo(2.9 / 12, 9);
  });

  it('says how much of the terrain was known', () => {
    const ending = terrainOf((latitude) => (kmNorth(latitude) < 2.8 ? 5 : NaN));
    const known = [SEA, ending, NO_TERRAIN].map((terrain) => profileBetween(low, high, terrain, model).terrain);
    expect(known).toEqual(['full', 'partial', 'none']);
  });

  it('is drawn with the bulge of a 4/3 earth under a straight ray', () => {
    const { points, lineOfSight } = sectionBetween(siteNorth(0), siteNorth(99.9), SEA, model);
    expect(lineOfSight).toBe(false);
    // 49.95² km² / (2 · 8494.67 km), and √(0.03075 m · 99.9 km / 4)
    expect(points[200]).toMatchObject({
      bulgeM: expect.closeTo(146.86, 2),
      rayM: 65,
      fresnelM: expect.closeTo(27.71, 2),
    });
    expect(sectionBetween(siteNorth(0), siteNorth(20), SEA, model).lineOfSight).toBe(true);
  });
});

describe('a path', () => {
  it('has no shielding under 1 km, and a range of 10 m between antennas at one point', () => {
    const pit = (km) => siteNorth(km, { groundElevationM: -5, antennaHeightM: 1 });
    expect(pathOf(pit(0), pit(0.999), SEA).shielding().lossDb).toBe(0);
    expect(pathOf(pit(0), pit(1.001), SEA).shielding().lossDb).toBeGreaterThan(10);
    expect(pathOf(pit(0), pit(0), SEA).rangeLossDb).toBe(20);
  });

  it('earns the smooth-sphere loss over known sea only', () => {
    const [known, unknown] = [SEA, NO_TERRAIN].map((terrain) =>
      pathOf(siteNorth(0), siteNorth(150), terrain).shielding(),
    );
    expect(known.lossDb).toBeGreaterThan(unknown.lossDb + 50);
  });

  it('has no floor above its shielding, which is the same both ways and never gained by missing data', async () => {
    const property = fc.property(anySite, anySite, anyTerrain, (a, b, terrain) => {
      const exact = pathOf(a, b, terrain);
      const { lossDb } = exact.shielding();
      expect(lossDb).toBeGreaterThanOrEqual(0);
      expect(pathOf(a, b, terrain).provenToExceed(lossDb)).toBe(false);
      expect(leastLossDb(terminal(a), terminal(b), floorsByGap(model))).toBeLessThanOrEqual(exact.rangeLossDb + lossDb);
      expect(pathOf(b, a, terrain).shielding().lossDb).toBeCloseTo(lossDb, 5);
      expect(pathOf(a, b, NO_TERRAIN).shielding().lossDb).toBeLessThanOrEqual(lossDb + 1e-9);
    });
    await fc.assert(property, { seed: 452, numRuns: 400 });
  });

  it('proves a distant station clear without reading terrain', () => {
    const unread = terrainOf(() => {
      throw new Error('read');
    });
    expect(pathOf(siteNorth(0), siteNorth(300), unread).provenToExceed(60)).toBe(true);
  });
});

describe('the radar equation', () => {
  it('agrees with the same sum in linear units', () => {
    const echo = { powerW: 100, gainDbi: 30, beamwidthDeg: 2, pulseWidthUs: 10, frequencyMhz: 9750, rangeM: 30_000 };
    const watts =
      (31.00628 * 100 * 1e6 * 0.0349066 ** 2 * 2997.92 * 0.93 * 2e-16) / (709.783 * 0.0307479 ** 2 * 9e8 * 10);
    expect(rainEchoDbm({ ...echo, rainMmPerH: 1, lossDb: 10 })).toBeCloseTo(10 * Math.log10(watts) + 30, 3);
  });

  it('has −113.98 dBm of noise in 1 MHz', () => {
    expect(noiseDbm(1, 3)).toBeCloseTo(-110.975, 3);
  });
});

describe('gaps in coverage', () => {
  const disc = { centre: siteNorth(0), radiusKm: 30, heightsM: [1000, 2000] };
  const unseen = (observers, terrain) => gapsIn(disc, observers, terrain, 4 / 3).unseenShares;

  it('is the whole disc with no radar, and what lies out of range over the sea', () => {
    expect(unseen([], SEA)).toEqual([1, 1]);
    expect(unseen([{ site: siteNorth(0), rangeKm: 15 }], SEA)).toEqual([0.75, 0.75]);
  });

  it('counts the shadow of a ridge by its height', () => {
    // From 40 km north, a 500 m ridge is met 6 to 7 km on, as the 1 km steps fall.
    const ridge = terrainOf((latitude) => (Math.abs(kmNorth(latitude) - 33) < 1 ? 500 : 0));
    const [at1Km, at2Km] = unseen([{ site: siteNorth(40), rangeKm: 100 }], ridge);
    // The grazing ray reaches 1 km some 14 km out and 2 km some 29 km out, which cut 3 % and 27 % from the disc.
    expect(at1Km).toBeCloseTo(0.97, 1);
    expect(at2Km).toBeCloseTo(0.73, 1);
  });
});
