import { NO_TERRAIN } from '../../src/radio/terrain.js';
import { KM_PER_DEGREE } from '../../src/radio/geodesy.js';
import { asStation } from '../../src/rules/as-station.js';
import { EXAMPLE_PARTICULARS } from '../../src/rules/example.js';
import { ruleBookOn } from '../../src/rules/rule-book.js';
import { screen } from '../../src/rules/screen.js';

export const BOOK = ruleBookOn('2026-06-01');

/** A copy with some values replaced. A dotted key is a path. */
export function changed(original, changes = {}) {
  const copy = structuredClone(original);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop();
    keys.reduce((object, key) => object[key], copy)[last] = value;
  }
  return copy;
}

export const particularsWith = (changes = {}) => changed(EXAMPLE_PARTICULARS, changes);

/** An invented site due north of the example's, as high as that one unless told otherwise. */
export const siteNorth = (km, changes = {}) => ({
  ...EXAMPLE_PARTICULARS.site,
  name: `北${km}km`,
  latitude: EXAMPLE_PARTICULARS.site.latitude + km / KM_PER_DEGREE,
  ...changes,
});

/** An invented high-performance radar with one carrier, on a mast high enough to see the example from afar. */
export const radarNorth = (km, frequencyMhz, changes = {}) =>
  changed(
    {
      id: `radar-${km}`,
      class: 'high_performance',
      licensee: '架空の機関',
      site: siteNorth(km, { antennaHeightM: 300 }),
      centreFrequencyMhz: frequencyMhz,
      emissions: [{ type: 'P0N', frequencyMhz, peakPowerW: 400 }],
      antenna: { gainDbi: 43, gainBeyond15DegDbi: 3, transmitLossDb: 2.5, receiveLossDb: 2.5 },
    },
    changes,
  );

/** The example's equipment at another site, holding a channel. */
export const holderNorth = (km, channel, coordinations = []) =>
  asStation(`holder-${km}`, particularsWith({ site: siteNorth(km) }), { channel, swapped: false }, coordinations, BOOK);

export const screened = (input = {}) =>
  screen({
    stationId: 'applicant',
    particulars: EXAMPLE_PARTICULARS,
    coordinations: [],
    stations: [],
    terrain: NO_TERRAIN,
    ruleBook: BOOK,
    ...input,
  });

export const criterionOf = (result, id) => result.criteria.find((criterion) => criterion.id === id);

/** Terrain from a formula. */
export const terrainOf = (heightM) => ({
  heightM,
  rangeWithin(latitude, longitude) {
    const here = heightM(latitude, longitude);
    return Number.isNaN(here) ? undefined : { lowestM: here, highestM: here };
  },
});
