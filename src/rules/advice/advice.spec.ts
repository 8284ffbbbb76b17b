import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { anySite, anyTerrain } from '../../../test/support/radio-arbitraries.js';
import { BOOK, holderNorth, particularsWith, radarNorth, siteNorth, terrainOf } from '../../../test/support/radio.js';
import { clearAirLoss } from '../../radio/p452/loss.js';
import { NO_TERRAIN } from '../../radio/terrain.js';
import { CANDIDATES } from '../channel-plan.js';
import { radioOf } from '../link-budget.js';
import { encountersOf, neighboursOf } from '../neighbours.js';
import { advise } from './advise.js';
import { assumedPath } from './assumed-path.js';
import { sentenceOf } from './sentence.js';

const SEA = terrainOf(() => 0);

function advised(input) {
  const steps = advise({
    stationId: 'applicant',
    particulars: particularsWith(),
    coordinations: [],
    candidate: CANDIDATES[0],
    usable: CANDIDATES,
    terrain: SEA,
    ruleBook: BOOK,
    ...input,
  });
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

const pathOver = (heightsM, lengthKm, [startHeightM, endHeightM] = [20, 20], middleLatitude = 35) =>
  assumedPath({
    distancesKm: heightsM.map((_, i) => (i * lengthKm) / (heightsM.length - 1)),
    heightsM,
    startHeightM,
    endHeightM,
    startGainDbi: 0,
    endGainDbi: 43,
    middleLatitude,
  });

describe('the whole loss', () => {
  it('reads zones and coasts from the heights', () => {
    expect(pathOver([150, 100, 99, 0, 0, 5, 0, 20, -4], 8)).toMatchObject({
      zones: { seaShare: 3 / 8, longestLandKm: 2.5, longestInlandKm: 1.5 },
      startToCoastKm: 3,
      endToCoastKm: 2,
      gasDbPerKm: 0.013789 + (0.002251 * 3) / 8,
    });
    expect(pathOver([1, 1, 1], 2)).toMatchObject({ startToCoastKm: 500, endToCoastKm: 500 });
  });

  it('is finite on any path, and never more than troposcatter alone loses', async () => {
    const heightM = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 120 }), fc.integer({ min: 0, max: 3800 }));
    const mastM = fc.double({ min: 0.01, max: 700, noNaN: true });
    const anyPath = fc
      .tuple(
        fc.array(heightM, { minLength: 5, maxLength: 200, size: 'max' }),
        fc.oneof(fc.constantFrom(1, 500), fc.integer({ min: 1, max: 500 })),
        fc.tuple(mastM, mastM),
        fc.integer({ min: 20, max: 46 }),
      )
      .map((args) => pathOver(...args));
    const isFinite = fc.property(anyPath, fc.constantFrom(0.001, 0.1, 1, 10, 49.9, 50), (path, percent) => {
      const { mechanism, ...losses } = clearAirLoss(path)(percent);
      expect(Object.values(losses).filter((db) => !Number.isFinite(db))).toEqual([]);
      expect(losses.lossDb).toBeLessThanOrEqual(losses.troposcatterDb);
    });
    await fc.assert(isFinite, { seed: 452, numRuns: 1000 });
  });

  it('stays finite behind a wall that makes ducting lose thousands of dB', () => {
    const heightsM = Array.from({ length: 2001 }, (_, i) => (i === 4 || i === 1996 ? 3700 : 10));
    const { lossDb, ductingDb } = clearAirLoss(pathOver(heightsM, 500))(1);
    // exp(Lba / 2.5) overflows from 1,775 dB.
    expect(ductingDb).toBeGreaterThan(1775);
    expect(lossDb).toBeLessThan(1000);
  });

  it.each([
    ['line_of_sight', 10, 1],
    ['diffraction', 45, 50],
    ['troposcatter', 200, 50],
    ['ducting', 200, 0.1],
  ])('is by %s over %d km of sea at %d %%', (mechanism, lengthKm, percent) => {
    expect(clearAirLoss(pathOver(Array(201).fill(0), lengthKm))(percent).mechanism).toBe(mechanism);
  });

  it.each([0, 50.1, NaN])('refuses %d % of the time', (percent) => {
    expect(() => clearAirLoss(pathOver([0, 0, 0], 9))(percent)).toThrow(RangeError);
  });
});

describe('the links', () => {
  it('are those to high-performance radars within 500 km, worst first', () => {
    const stations = [radarNorth(501, 9795), radarNorth(499, 9795), radarNorth(200, 9795), holderNorth(30, 19)];
    expect(advised({ stations }).links.map(({ stationId }) => stationId)).toEqual(['radar-200', 'radar-499']);
  });

  it('are over the limit for the share of the time at which their curve crosses it', () => {
    const radar = (gainDbi) => radarNorth(400, 9795, { 'antenna.gainDbi': gainDbi });
    const [{ percentOfTimeOver, curve }] = advised({ stations: [radar(43)] }).links;
    const over = curve.filter(({ receivedDbm }) => receivedDbm > -120);
    expect(percentOfTimeOver).toBeGreaterThan(over.at(-1).percentOfTime);
    expect(percentOfTimeOver).toBeLessThan(curve[over.length].percentOfTime);

    // With just so much less gain that the limit is met at 1 %, or at 0.001 %.
    const excessDb = (percent) => curve.find(({ percentOfTime }) => percentOfTime === percent).receivedDbm + 120;
    const overWith = (lessDb) => advised({ stations: [radar(43 - lessDb)] }).links[0].percentOfTimeOver;
    expect(overWith(excessDb(1))).toBeCloseTo(1, 3);
    expect(overWith(excessDb(0.001) + 0.01)).toBeNull();
  });

  it.each([0, 0.9])('have the loss of free space at %d km, which needs no terrain', (km) => {
    const [link] = advised({ stations: [radarNorth(km, 9795)], terrain: NO_TERRAIN }).links;
    expect(link).toMatchObject({ percentOfTimeOver: 50, mechanism: 'line_of_sight' });
    for (const dbm of Object.values(link.receivedDbm)) expect(dbm).toBeCloseTo(link.ruleDbm, 9);
  });

  it('take no loss from a ground height that is typed far under the terrain', () => {
    const terrain = terrainOf((latitude) => (latitude > siteNorth(50).latitude ? 900 : 45));
    const linksAt = (groundElevationM) => {
      const site = siteNorth(60, { groundElevationM, antennaHeightM: 200 });
      return advised({ stations: [radarNorth(60, 9795, { site })], terrain }).links;
    };
    expect(linksAt(900)).toMatchObject([{ percentOfTimeOver: 50 }]);
    expect(linksAt(0)[0].receivedDbm).toEqual(linksAt(900)[0].receivedDbm);
  });

  it('give no figure over unknown terrain, and come last', () => {
    const terrain = terrainOf((latitude) => (latitude > siteNorth(100).latitude ? NaN : 0));
    const stations = [radarNorth(110, 9795), radarNorth(90, 9705)];
    expect(advised({ stations, terrain }).links).toMatchObject([
      { stationId: 'radar-90', terrain: 'full' },
      { stationId: 'radar-110', terrain: 'partial', receivedDbm: null, percentOfTimeOver: null, mechanism: null },
    ]);
    expect(advised({ stations, terrain: NO_TERRAIN }).safest).toBeNull();
  });

  it.each([
    [0.001, 'about 5 minutes a year', '年間約 5 分'],
    [0.012, 'about 1 hour a year', '年間約 1 時間'],
    [1, 'about 90 hours a year', '年間約 90 時間'],
    [10, 'about 35 days a year', '年間約 35 日'],
    [50, 'half of the year or more', '年間の半分以上'],
  ])('say %d %% as %s', (percentOfTimeOver, en, ja) => {
    expect(sentenceOf({ siteName: '架空', percentOfTimeOver, mechanism: 'ducting' })).toEqual({
      ja: `「架空」では、ダクト伝搬により、${ja}、許容値を超えると見込まれる。`,
      en: `Over the limit at 架空 for ${en}, by ducting.`,
    });
  });
});

describe('the safest candidate', () => {
  const stations = [radarNorth(200, 9795)];

  it('is the first usable one with the greatest margin at 1 %', () => {
    const { links, safest } = advised({ stations });
    // CH17 is the first that the mask puts 60 dB down.
    const worstMarginDb = expect.closeTo(-120 - (links[0].receivedDbm.p1 - 60), 6);
    expect(safest).toEqual({ channel: 17, swapped: false, worstMarginDb });
    expect(advised({ stations, usable: CANDIDATES.slice(0, 4) }).safest).toMatchObject({ channel: 18, swapped: false });
  });

  it('is null when none is usable, and has no margin when no radar is in reach', () => {
    expect(advised({ stations, usable: [] }).safest).toBeNull();
    expect(advised({ stations: [] }).safest).toEqual({ channel: 19, swapped: false, worstMarginDb: null });
  });
});

describe('the power sum', () => {
  const radar = radarNorth(10, 9750);

  it("counts a changing station once, and neither the applicant's own hold nor other classes", () => {
    const twin = (id, km = 0) => ({ ...holderNorth(km, 19), id });
    const stations = [radar, twin('a'), twin('b'), twin('b', -1), twin('applicant'), radarNorth(-600, 9750)];
    const { links, aggregate } = advised({ stations });
    // Two and three equal powers are 3.01 and 4.77 dB over one.
    const [withoutDbm, withDbm] = [3.0103, 4.7712].map((db) => expect.closeTo(links[0].ruleDbm + db, 3));
    expect(aggregate).toMatchObject([{ stationId: 'radar-10', limitDbm: -120, withoutDbm, withDbm, stations: 2 }]);
  });

  it('has a figure for a station too far away for its power in mW to be a number', () => {
    const [{ withoutDbm }] = advised({ stations: [radar, holderNorth(2500, 19)] }).aggregate;
    expect(Number.isFinite(withoutDbm)).toBe(true);
    expect(withoutDbm).toBeLessThan(-3240);
  });

  it('is within 0.01 dB of the sum with every path profiled', async () => {
    const anyHolders = fc.array(fc.tuple(anySite, fc.integer({ min: 1, max: 19 })), {
      minLength: 1,
      maxLength: 40,
      size: 'max',
    });
    const isExact = fc.property(anyHolders, anyTerrain, (sites, terrain) => {
      const near = radarNorth(0.5, 9750);
      const holders = sites.map(([site, channel], i) => ({ ...holderNorth(i, channel), site }));
      const band = { stations: [near], terrain, ruleBook: BOOK, exhaustive: true };
      const eachMw = holders.map((holder) => {
        const own = radioOf(holder, BOOK);
        const links = encountersOf(own, neighboursOf([own], Infinity, band), Infinity, BOOK).map(({ link }) => link);
        return 10 ** (links.find(({ direction }) => direction === 'outgoing').receivedDbm / 10);
      });
      const [{ withoutDbm }] = advised({ stations: [near, ...holders], terrain }).aggregate;
      expect(Math.abs(withoutDbm - 10 * Math.log10(eachMw.reduce((a, b) => a + b)))).toBeLessThan(0.01);
    });
    await fc.assert(isExact, { seed: 17, numRuns: 60 });
  });

  it('loses nothing to many stations that are each too weak to show', () => {
    // The weak ones are 60 dB down: 5,000 of them add 0.5 %, or 0.0217 dB.
    const weak = Array.from({ length: 5000 }, (_, i) => ({ ...holderNorth(0, 19), id: `weak-${i}` }));
    const sumDbm = (others) => advised({ stations: [radar, holderNorth(0, 10), ...others] }).aggregate[0].withoutDbm;
    expect(Math.abs(sumDbm(weak) - sumDbm([]) - 0.0217)).toBeLessThan(0.01);
  });
});
