import { describe, expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { anyScreening } from '../../test/support/radio-arbitraries.js';
import {
  BOOK,
  changed,
  criterionOf,
  holderNorth,
  particularsWith,
  radarNorth,
  screened,
  siteNorth,
  terrainOf,
} from '../../test/support/radio.js';
import { describeShared, sharedJson, sharedPath } from '../../test/support/shared.js';
import { distanceKm } from '../radio/geodesy.js';
import { NO_TERRAIN } from '../radio/terrain.js';
import { asStation } from './as-station.js';
import { PREFECTURES } from './bureaus.js';
import { CANDIDATES } from './channel-plan.js';
import { firstUsableCandidate } from './channel-search.js';
import { clearanceFor } from './clearance.js';
import { doubtsAbout } from './doubts.js';
import { leastShielded } from './footing.js';
import { radioOf } from './link-budget.js';
import { encountersOf, neighboursOf } from './neighbours.js';
import { PREFECTURE_FACTS } from './prefectures.js';
import { conflictsOf } from './protection.js';
import { ruleBookByVersion } from './rule-book.js';

const FIRST_BOOK = ruleBookByVersion('2026.1');
const idsOf = (changes, terrain = NO_TERRAIN) => doubtsAbout(siteNorth(0, changes), terrain, BOOK).map(({ id }) => id);

describe('doubts about a site', () => {
  it.each([
    [90, []],
    [89.9, ['site.elevation']],
    [500, []],
    [500.1, ['site.elevation']],
  ])('at %d m, on terrain of 100 m, are %j', (groundElevationM, ids) => {
    expect(
      idsOf(
        { groundElevationM },
        terrainOf(() => 100),
      ),
    ).toEqual(ids);
  });

  it('are none where nothing is known', () => {
    expect(idsOf({ groundElevationM: 9000, prefecture: undefined, latitude: 40 })).toEqual([]);
  });

  it.each([
    ['山梨県', 35.1, 139.2, 'met'],
    ['山梨県', 35.099, 139.2, 'needs_review'],
    ['山梨県', 35.1, 139.201, 'needs_review'],
    ['東京都', 27.09, 142.19, 'met'],
    ['東京都', 29, 141, 'needs_review'],
  ])('in %s at %d, %d make the address %s', (prefecture, latitude, longitude, outcome) => {
    const site = siteNorth(0, { prefecture, latitude, longitude });
    expect(criterionOf(screened({ particulars: particularsWith({ site }) }), 'site.address').outcome).toBe(outcome);
    expect(idsOf(site)).toEqual(outcome === 'met' ? [] : ['site.address']);
  });

  it('say where the point seems to be', () => {
    const [{ message }] = doubtsAbout(siteNorth(0, { prefecture: '北海道' }), NO_TERRAIN, BOOK);
    expect(message.ja).toContain('沖縄県の付近');
    expect(message.en).toContain('said to be in Hokkaido, but 24.79°N 125.3°E lies outside it, in or near Okinawa');
  });

  it('know every prefecture', () => {
    expect(Object.keys(PREFECTURE_FACTS).sort()).toEqual([...PREFECTURES].sort());
  });
});

describe.each([30, 150])('a summit %d km away, typed at 0 m', (km) => {
  const terrain = terrainOf((latitude, longitude) =>
    Math.max(45, 2000 - 400 * distanceKm({ latitude, longitude }, siteNorth(km))),
  );
  const radarAt = (groundElevationM) =>
    radarNorth(km, 9750, { site: siteNorth(km, { groundElevationM }), 'emissions.0.peakPowerW': 1e6 });
  const [buried, standing] = [radarAt(0), radarAt(2000)];
  const holder = holderNorth(0, 10);
  const marginsOf = (links) => links.map(({ marginDb }) => marginDb);
  const near = (links) => links.map(({ marginDb }) => expect.closeTo(marginDb, 1));

  it('blocks what it would at its true height, which the first edition missed', () => {
    const [result, truth] = [buried, standing].map((radar) => screened({ stations: [radar], terrain }));
    expect(result.candidates.map(({ usable }) => usable)).toEqual(truth.candidates.map(({ usable }) => usable));
    expect(result.candidates[18]).toMatchObject({ channel: 10, usable: false });
    expect(marginsOf(result.links)).toEqual(near(truth.links));
    expect([result.links[0].groundInDoubt, truth.links[0].groundInDoubt]).toEqual([true, undefined]);
    expect(screened({ stations: [buried], terrain, ruleBook: FIRST_BOOK }).candidates[18].usable).toBe(true);
  });

  it('is in conflict from either side, and is cleared by no more power', () => {
    const truth = conflictsOf(holder, [standing], terrain, BOOK);
    expect(truth).toHaveLength(2);
    expect(marginsOf(conflictsOf(holder, [buried], terrain, BOOK))).toEqual(near(truth));
    expect(marginsOf(conflictsOf(buried, [holder], terrain, BOOK))).toEqual(near(truth));
    const [doubted, real] = [buried, standing].map((radar) =>
      clearanceFor(holderNorth(0, 11), radar, [], terrain, BOOK),
    );
    expect(doubted.candidate).toEqual(real.candidate);
    expect(real.maxPowerW).toBeLessThan(200);
    expect(doubted.maxPowerW).toBeLessThanOrEqual(real.maxPowerW);
  });

  // At 150 km the horizon alone would hide so weak a station at sea level, so the first floor must know of the summit.
  it("frees no channel when it is another applicant's", () => {
    const other = { ...holderNorth(km, 10), site: buried.site };
    expect([conflictsOf(holder, [other], terrain, BOOK), conflictsOf(other, [holder], terrain, BOOK)]).toMatchObject([
      { length: 2 },
      { length: 2 },
    ]);
  });

  it('frees no channel for the applicant who typed it', () => {
    const stations = [radarNorth(0, 9795, { site: siteNorth(0) })];
    const first = (site) =>
      firstUsableCandidate({ particulars: particularsWith({ site }), stations, terrain, ruleBook: BOOK });
    expect(first(buried.site)).toEqual(first(standing.site));
    expect(first(buried.site)).not.toEqual(CANDIDATES[0]);
  });

  it('is drawn, and observes, from the summit', () => {
    expect(leastShielded(holder.site, buried.site, terrain, BOOK)).toEqual([holder.site, standing.site]);
    const [doubted, real] = [buried, standing].map((radar) => screened({ stations: [radar], terrain }));
    expect(criterionOf(doubted, 'site').evidence).toEqual(criterionOf(real, 'site').evidence);
  });
});

it("a doubtful height gives no more margin than the typed or the terrain's, and a sound one is left alone", async () => {
  const seen = new Set();
  const property = fc.property(anyScreening, ({ particulars, stations, terrain }) => {
    const marginOf = (own, other, ruleBook) => {
      const radio = radioOf(own, ruleBook);
      const neighbours = neighboursOf([radio], Infinity, { stations: [other], terrain, ruleBook });
      return encountersOf(radio, neighbours, Infinity, ruleBook)[0].link.marginDb;
    };
    const versionsOf = (station) => {
      if (!doubtsAbout(station.site, terrain, BOOK).some(({ id }) => id === 'site.elevation')) return [station];
      const heightM = terrain.heightM(station.site.latitude, station.site.longitude);
      return [station, changed(station, { 'site.groundElevationM': heightM })];
    };
    const own = asStation('applicant', particulars, CANDIDATES[0], [], BOOK);
    for (const other of stations.slice(0, 3)) {
      const plain = versionsOf(own).flatMap((a) => versionsOf(other).map((b) => marginOf(a, b, FIRST_BOOK)));
      seen.add(plain.length);
      if (plain.length === 1) expect(marginOf(own, other, BOOK)).toBe(plain[0]);
      else expect(marginOf(own, other, BOOK)).toBeLessThanOrEqual(Math.min(...plain) + 1e-9);
    }
  });
  await fc.assert(property, { seed: 9, numRuns: 100 });
  expect([...seen].sort()).toEqual([1, 2, 4]);
});

describeShared('the extents of the prefectures', () => {
  it('are those of the reference table', () => {
    const [, ...rows] = readFileSync(sharedPath('data/law/prefecture-extents.csv'), 'utf8').trim().split(/\r?\n/);
    const own = Object.entries(PREFECTURE_FACTS).flatMap(([name, { land }]) =>
      land.map(({ latitudes: [south, north], longitudes: [west, east] }) => [name, south, west, north, east].join()),
    );
    expect(own).toEqual(rows);
  });

  it('hold every real radar', () => {
    const sites = sharedJson('data/stations/xrain.json').map(({ site }) => site);
    expect(sites.flatMap((site) => doubtsAbout(site, NO_TERRAIN, BOOK))).toEqual([]);
  });
});
