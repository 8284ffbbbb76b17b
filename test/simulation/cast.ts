import { EXAMPLE_INCUMBENT } from '../../src/forms/example-incumbent.js';
import { EXAMPLE_PARTICULARS } from '../../src/rules/example.js';
import { withChanges } from '../support/client.js';

// Invented parties and stations, close enough together to be in each other's way.

const { applicant: COMPANY, site: SITE } = EXAMPLE_PARTICULARS;
const person = (name) => withChanges(COMPANY, { kind: 'individual', name, corporateNumber: undefined });

export const PARTIES = {
  'invented-a': COMPANY,
  'invented-b': { ...COMPANY, name: '架空ホールディングス株式会社', corporateNumber: '7000000000002' },
  'invented-c': person('架空太郎'),
  'invented-d': person('架空花子'),
};

/** Pairs 0 m, 110 m, 1.1 km, 5 km and 30 to 80 km apart. */
const LATITUDES = [24.79, 24.79, 24.791, 24.8, 24.84, 24.52, 24.52, 24.1];

export const someSite = ({ chance }) => ({
  ...SITE,
  latitude: chance.of(LATITUDES),
  longitude: chance.of([125.3, 125.3, 125.3, 125.31, 125.9]),
  groundElevationM: chance.of([45, 45, 45, 0, 300]),
});

const powers = (...watts) => ({
  'transmitter.emissions.0.peakPowerW': watts[0],
  'transmitter.emissions.1.peakPowerW': watts.at(-1),
});

const SPECTRUM = [
  { offsetMhz: 2.5, attenuationDb: 45 },
  { offsetMhz: 6, attenuationDb: 75 },
];

/** The particulars with one thing altered, as an applicant would: for the better, for the worse, or in name only. */
export function altered(particulars, scene) {
  const { chance } = scene;
  const { site, transmitter } = particulars;
  const { antennaHeightM } = site;
  const options = [
    { 'site.antennaHeightM': antennaHeightM + 1 },
    { 'site.antennaHeightM': chance.of([5, 20, 150]) },
    { 'site.name': `架空${chance.below(9)}` },
    { 'site.latitude': Number((site.latitude + chance.of([0.0005, -0.008])).toFixed(6)) },
    { site: someSite(scene) },
    { 'transmitter.mask': chance.of([50, 65, 90]) },
    { 'antenna.gainBeyond15DegDbi': chance.of([0, -10, -25, 5]) },
    { 'transmitter.emissions.0.spectrum': SPECTRUM },
    ...(transmitter.emissions.length === 2 ? [powers(chance.of([100, 150, 200, 400])), powers(200, 120)] : []),
  ];
  const change = chance.of(options);
  const adjacentDb = change['transmitter.mask'];
  return withChanges(
    particulars,
    adjacentDb ? { 'transmitter.mask': { adjacentDb, alternateDb: adjacentDb + 10 } } : change,
  );
}

const CENTRES_MHZ = [9795, 9795, 9790, 9785, 9740, 9740, 9705];

function tuned(station, centreFrequencyMhz) {
  const emissions = station.emissions.map((emission) => ({
    ...emission,
    frequencyMhz: centreFrequencyMhz + (emission.type === 'Q0N' ? -1.25 : 1.25),
  }));
  return { ...station, centreFrequencyMhz, emissions };
}

const incumbentSite = (scene) => {
  const { prefecture, municipality, ...site } = someSite(scene);
  return { ...site, latitude: scene.chance.of([24.52, 24.3, 24.25, 24.06, 24.97]), antennaHeightM: 30 };
};

/** A high-performance radar, a station licensed on paper, or another system. */
export function someIncumbent(scene) {
  const { chance } = scene;
  const sort = chance.of(['high_performance', 'high_performance', 'general_purpose', 'general_purpose', 'other']);
  const gainDbi = sort === 'general_purpose' ? 35 : chance.of([10, 20, 20, 30, 42]);
  const station = withChanges(EXAMPLE_INCUMBENT, {
    id: `invented-${sort.slice(0, 4)}-${chance.below(sort === 'general_purpose' ? 5 : 2)}`,
    class: sort,
    site: incumbentSite(scene),
    'antenna.gainDbi': gainDbi,
    'antenna.gainBeyond15DegDbi': 0,
    'emissions.0.peakPowerW': 200,
    'emissions.1.peakPowerW': 200,
    ...(sort === 'other' && { emissions: [], interferenceLimitDbm: -105, receiveBandwidthMhz: chance.of([1, 12]) }),
  });
  return tuned(station, chance.of(CENTRES_MHZ));
}

/** It moves, retunes, gains an antenna or is renamed. */
export function changedIncumbent(station, scene) {
  const { chance } = scene;
  return chance.of([
    () => ({ ...station, site: incumbentSite(scene) }),
    () => tuned(station, chance.of(CENTRES_MHZ)),
    () => tuned(station, chance.of(CENTRES_MHZ)),
    () => withChanges(station, { 'antenna.gainDbi': chance.of([10, 30, 42]) }),
    () => ({ ...station, licensee: `架空機構${chance.below(3)}` }),
  ])();
}
