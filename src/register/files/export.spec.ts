import { expect, it } from '@jest/globals';
import * as fc from 'fast-check';
import { buffer, json } from 'node:stream/consumers';
import { refusal } from '../../../test/support/problems.js';
import { EXAMPLE_INCUMBENT } from '../../forms/example-incumbent.js';
import { parseIncumbents } from '../../forms/incumbent.dto.js';
import { exportStations } from './export.js';
import { readIncumbents } from '../../incumbents/tables/read-incumbents.js';

const listed = (station) => ({ ...station, status: 'operating', bureau: '北海道総合通信局', conditions: [] });
const granted = {
  ...listed(EXAMPLE_INCUMBENT),
  channel: 8,
  swapped: false,
  conditions: [{ code: '注1', text: '条件' }],
};

const figure = (min, max) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }),
    fc.integer({ min: Math.ceil(min * 1000), max: max * 1000 }).map((thousandths) => thousandths / 1000),
  );
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const pieces = [
  ...`'"=+-@,;|# 0１あ𠮷<&\\\ufffd\u2028`,
  '_x0041_',
  '_x005F',
  ']]>',
  'id',
  '※',
  'TRUE',
  '〃',
  '同上',
  '合計',
];
const letter = fc.integer({ min: 0xa0, max: 0xd7ff }).map((code) => String.fromCodePoint(code));
const text = fc
  .oneof(fc.string({ unit: fc.constantFrom(...pieces) }), fc.string({ unit: letter }))
  .filter((typed) => /[^\s\p{Cf}]/u.test(typed));
const id = fc.oneof(
  fc.constantFrom('007', '1e3', '-', '-1', '+81', '@a', '1-2', '富士'),
  fc.stringMatching(/^\w{1,8}$/),
);
const spectrum = maybe(fc.array(fc.record({ offsetMhz: figure(1.25, 100), attenuationDb: figure(0, 120) })));
const carrier = fc.oneof(fc.constantFrom(9738.75, 9740, 9741.25), figure(9700, 9800));
const emission = (type) =>
  fc.record({
    type: fc.constant(type),
    frequencyMhz: carrier,
    peakPowerW: fc.oneof(fc.constant(200), figure(0.001, 1e6)),
    spectrum,
  });
const emissions = (minLength) =>
  fc.shuffledSubarray(['Q0N', 'P0N'], { minLength }).chain((types) => fc.tuple(...types.map(emission)));
const station = (name, own) =>
  fc.record({
    id,
    class: fc.constant(name),
    licensee: text,
    site: fc.record({
      name: text,
      prefecture: maybe(fc.constant('京都府')),
      municipality: maybe(text),
      latitude: figure(20, 46),
      longitude: figure(122, 154),
      groundElevationM: figure(-5, 3000),
      antennaHeightM: figure(0.001, 300),
    }),
    centreFrequencyMhz: carrier,
    emissions: emissions(1),
    antenna: fc.record({
      gainDbi: figure(20, 50),
      gainBeyond15DegDbi: figure(-20, 20),
      transmitLossDb: figure(0, 9),
      receiveLossDb: figure(0, 9),
    }),
    mask: maybe(fc.record({ adjacentDb: figure(0, 120), alternateDb: figure(0, 120) })),
    ...own,
  });
const anyStation = fc.oneof(
  station('general_purpose', {}),
  station('high_performance', { observationRadiusKm: maybe(figure(1, 200)) }),
  station('other', {
    centreFrequencyMhz: figure(1, 20_000),
    emissions: emissions(0),
    interferenceLimitDbm: figure(-200, 0),
    receiveBandwidthMhz: figure(0.001, 500),
  }),
);

it.each(['csv', 'xlsx'] as const)('imports again what it exported as %s', async (format) => {
  const lists = fc.uniqueArray(anyStation, { minLength: 1, selector: (each) => each.id });
  const property = fc.asyncProperty(lists, async (input) => {
    const stations = parseIncumbents(input);
    const file = await buffer(exportStations(format, stations.map(listed)).body);
    expect(await readIncumbents(file)).toStrictEqual(stations);
  });
  await fc.assert(property, { seed: 5, numRuns: 200 });
});

it('does not import a station that was granted here', async () => {
  const file = await buffer(exportStations('csv', [granted]).body);
  expect((await refusal(() => readIncumbents(file))).errors).toMatchObject([
    { row: 2, column: 'channel', detail: expect.stringContaining('?origin=incumbent') },
  ]);
});

it('writes GeoJSON with the longitude first', async () => {
  expect(await json(exportStations('geojson', []).body)).toEqual({ type: 'FeatureCollection', features: [] });
  const feature = {
    type: 'Feature',
    geometry: { type: 'Point', coordinates: [143.15, 42.87] },
    properties: { id: 'example-tokachi', channel: 8, conditions: '注1 条件' },
  };
  expect(await json(exportStations('geojson', [granted, granted]).body)).toMatchObject({
    features: [feature, feature],
  });
});
